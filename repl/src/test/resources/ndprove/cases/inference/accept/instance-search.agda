-- The places that instances come from.
module instance-search where

data Nat : Set where
  zero : Nat
  suc : Nat → Nat
{-# BUILTIN NATURAL Nat #-}

infix 4 _≡_
data _≡_ {a} {A : Set a} (x : A) : A → Set a where
  instance refl : x ≡ x
{-# BUILTIN EQUALITY _≡_ #-}

it : ∀ {a} {A : Set a} → {{A}} → A
it {{x}} = x

record Weight (A : Set) : Set where
  field weight : A → Nat
open Weight ⦃ ... ⦄

record Heavy (A : Set) : Set where
  field
    {{weighed}} : Weight A
    sample : A

record ⊤ : Set where
  instance constructor tt

data Box (A : Set) : Set where
  box : A → Box A

instance
  _ : Weight Nat
  _ = record { weight = λ n → n }

module Qualified where
  instance
    boxes : {A : Set} {{w : Weight A}} → Weight (Box A)
    boxes = record { weight = λ { (box x) → suc (weight x) } }

nested : weight (box (box 1)) ≡ 3
nested = it

fromField : {A : Set} (h : Heavy A) → Nat
fromField h = weight (Heavy.sample h)

missingField : Heavy Nat
missingField = record { sample = 0 }

unit : ⊤
unit = it

family : {P : Nat → Set} {{p : ∀ {n} → P n}} → P 2
family = it

needsFamily : {{∀ {n : Nat} → n ≡ n}} → Nat
needsFamily = 0

local : {A : Set} → A → A → Nat
local {A} x y = let instance w : Weight A
                             w = record { weight = λ _ → needsFamily }
                in weight x

module Parameter {A : Set} {{_ : Weight A}} (x : A) where
  own = weight x

open Parameter 5

five : own ≡ 5
five = refl

bound : {A : Set} → Nat → {{Weight A}} → A → Nat
bound = λ _ {{w}} → Weight.weight w

postfix : Weight Nat → Nat
postfix w = w .weight 1
