-- A call is checked even where an earlier clause would discard it.
-- reject: termination
module EarlierClauseHidesLoop where

data ℕ : Set where
  zero : ℕ
  suc  : ℕ → ℕ

infix 4 _≡_
data _≡_ {A : Set} (x : A) : A → Set where
  refl : x ≡ x

f : ℕ → ℕ → ℕ
f zero    _ = zero
f (suc n) m = f zero (f (suc n) m)
