-- Solving one index may leave the other with equal sides.
-- reject: type
{-# OPTIONS --without-K #-}
module KAfterSolving where

data ℕ : Set where
  zero : ℕ
  suc  : ℕ → ℕ

infix 4 _≡_
data _≡_ {A : Set} (x : A) : A → Set where
  refl : x ≡ x

record Pair : Set where
  constructor _,_
  field first second : ℕ

twice : {m n : ℕ} → (m , m) ≡ (n , n) → ℕ
twice refl = zero
