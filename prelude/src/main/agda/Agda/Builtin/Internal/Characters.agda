-- A character is its code in bijective base two, so that a literal pattern takes few splits.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.Internal.Characters where

open import Agda.Builtin.Bool
open import Agda.Builtin.Equality
open import Agda.Builtin.Internal.Unicode
open import Agda.Builtin.Nat

data Char : Set where
  end     : Char
  one two : Char → Char

code : Char → Nat
code end     = 0
code (one c) = suc (code c * 2)
code (two c) = suc (suc (code c * 2))

-- The first argument bounds the number of digits.
digits : Nat → Nat → Char
digits zero       _       = end
digits (suc _)    zero    = end
digits (suc most) (suc n) = (if isEven n then one else two) (digits most (div-helper 0 1 n 1))

-- Codes wrap round after the last one, and a surrogate gives the replacement character.
withCode : Nat → Char
withCode n = digits 21 (if contains (0xd800 to 0xdfff , none) wrapped then 0xfffd else wrapped)
  where wrapped = mod-helper 0 0x10ffff n 0x10ffff

private
  data Never : Set where

  never : {A : Set} → Never → A
  never ()

  under : {A B : Set} (f : A → B) {x y : A} → x ≡ y → f x ≡ f y
  under _ refl = refl

  halve : ∀ m n → m * 2 ≡ n * 2 → m ≡ n
  halve zero    zero    _    = refl
  halve (suc m) (suc n) same = under suc (halve m n (under (_- 2) same))

  even≢odd : ∀ m n → m * 2 ≡ suc (n * 2) → Never
  even≢odd (suc m) (suc n) same = even≢odd m n (under (_- 2) same)

  flip : {m n : Nat} → m ≡ n → n ≡ m
  flip refl = refl

code-injective : ∀ a b → code a ≡ code b → a ≡ b
code-injective end     end     _    = refl
code-injective (one a) (one b) same =
  under one (code-injective a b (halve (code a) (code b) (under (_- 1) same)))
code-injective (two a) (two b) same =
  under two (code-injective a b (halve (code a) (code b) (under (_- 2) same)))
code-injective (one a) (two b) same = never (even≢odd (code a) (code b) (under (_- 1) same))
code-injective (two a) (one b) same = never (even≢odd (code b) (code a) (under (_- 1) (flip same)))

{-# BUILTIN CHAR Char #-}
