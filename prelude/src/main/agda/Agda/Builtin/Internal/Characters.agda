-- A character is its code in bijective base two, so that a literal pattern takes few splits.
-- It carries a proof that the code is Unicode's, so the type has the values that Agda's has.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.Internal.Characters where

open import Agda.Builtin.Bool
open import Agda.Builtin.Equality
open import Agda.Builtin.Internal.Unicode
open import Agda.Builtin.Nat

data Digits : Set where
  end     : Digits
  one two : Digits → Digits

number : Digits → Nat
number end      = 0
number (one ds) = suc (number ds * 2)
number (two ds) = suc (suc (number ds * 2))

-- The surrogates are no characters.
isCode : Nat → Bool
isCode n = if n < 0xd800 then true else contains (0xe000 to 0x10ffff , none) n

data Never : Set where

record Always : Set where
  constructor always

-- With η, unification fills in the proof as soon as it has found the digits.
Holds : Bool → Set
Holds true  = Always
Holds false = Never

data Char : Set where
  char : (ds : Digits) → .(Holds (isCode (number ds))) → Char

{-# BUILTIN CHAR Char #-}

code : Char → Nat
code (char ds _) = number ds

-- The first argument bounds the number of digits.
digits : Nat → Nat → Digits
digits zero       _       = end
digits (suc _)    zero    = end
digits (suc most) (suc n) = (if isEven n then one else two) (digits most (div-helper 0 1 n 1))

orReplacement : (valid : Bool) → (.(Holds valid) → Char) → Char
orReplacement true  make = make always
orReplacement false _    = '\xfffd'

-- Codes wrap round after the last one, and a surrogate gives the replacement character.
withCode : Nat → Char
withCode n = checked (digits 21 (mod-helper 0 0x10ffff n 0x10ffff))
  where
  checked : Digits → Char
  checked ds = orReplacement (isCode (number ds)) (char ds)

private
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

  number-injective : ∀ a b → number a ≡ number b → a ≡ b
  number-injective end     end     _    = refl
  number-injective (one a) (one b) same =
    under one (number-injective a b (halve (number a) (number b) (under (_- 1) same)))
  number-injective (two a) (two b) same =
    under two (number-injective a b (halve (number a) (number b) (under (_- 2) same)))
  number-injective (one a) (two b) same = never (even≢odd (number a) (number b) (under (_- 1) same))
  number-injective (two a) (one b) same =
    never (even≢odd (number b) (number a) (under (_- 1) (flip same)))

code-injective : ∀ a b → code a ≡ code b → a ≡ b
code-injective (char a _) (char b _) same with number-injective a b same
... | refl = refl
