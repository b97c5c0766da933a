-- A call may pass on a function field under an inserted implicit λ.
module accessibility where

open import basics

data Acc (n : ℕ) : Set where
  acc : ({m : ℕ} → m < n ≡ tt → Acc m) → Acc n

depth : {n : ℕ} → Acc n → ℕ
depth {zero} _ = 0
depth {suc n} (acc below) = step below
  where
  step : ({m : ℕ} → m < suc n ≡ tt → Acc m) → ℕ
  step next = suc (depth (next {n} (<-suc n)))
