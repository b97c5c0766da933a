-- Numbers of 64 bits.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.Word where

open import Agda.Builtin.Internal.Words public hiding (module Word64; word)
open import Agda.Builtin.Internal.Words using (word)
open import Agda.Builtin.Nat

primWord64ToNat : Word64 → Nat
primWord64ToNat (word n) = n

primWord64FromNat : Nat → Word64
primWord64FromNat n = word (mod-helper 0 0xffffffffffffffff n 0xffffffffffffffff)
