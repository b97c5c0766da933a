-- A machine word is a number below 2⁶⁴ under a constructor that users cannot name.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.Internal.Words where

open import Agda.Builtin.Bool
open import Agda.Builtin.Equality
open import Agda.Builtin.Nat

data Word64 : Set where
  word : (n : Nat) → .((n < 0x10000000000000000) ≡ true) → Word64

private
  -- The remainder so far, the countdown, and the divisor less one, which is their sum.
  data Sum : Nat → Nat → Nat → Set where
    start : ∀ {j} → Sum 0 j j
    more  : ∀ {k j m} → Sum k j m → Sum (suc k) j (suc m)

  count : ∀ {k j m} → Sum k (suc j) m → Sum (suc k) j m
  count start      = more start
  count (more sum) = more (count sum)

  below : ∀ {k j m} → Sum k j m → (k < suc m) ≡ true
  below start      = refl
  below (more sum) = below sum

  remainder : ∀ k m n j → Sum k j m → (mod-helper k m n j < suc m) ≡ true
  remainder k m zero    j       sum = below sum
  remainder k m (suc n) (suc j) sum = remainder (suc k) m n j (count sum)
  remainder k m (suc n) zero    _   = remainder 0 m n m start

wrap : Nat → Word64
wrap n = word (mod-helper 0 largest n largest) (remainder 0 largest n largest start)
  where largest = 0xffffffffffffffff
