-- Injectivity leaves n ≡ n, which only K can drop.
-- reject: type
{-# OPTIONS --without-K #-}
module KUnderConstructor where

data ℕ : Set where
  zero : ℕ
  suc  : ℕ → ℕ

infix 4 _≡_
data _≡_ {A : Set} (x : A) : A → Set where
  refl : x ≡ x

unique : {n : ℕ} (p : suc n ≡ suc n) → p ≡ refl
unique refl = refl
