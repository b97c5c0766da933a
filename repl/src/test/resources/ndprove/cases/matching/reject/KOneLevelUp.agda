-- That refl is injective is K for its own equation.
-- reject: type
{-# OPTIONS --without-K #-}
module KOneLevelUp where

data ℕ : Set where
  zero : ℕ
  suc  : ℕ → ℕ

infix 4 _≡_
data _≡_ {A : Set} (x : A) : A → Set where
  refl : x ≡ x

loop : {A : Set} {x : A} (p : _≡_ {x ≡ x} refl refl) → p ≡ refl
loop refl = refl
