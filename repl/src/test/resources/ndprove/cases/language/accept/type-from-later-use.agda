-- A local name without a signature may get its type from where it is used.
module type-from-later-use where

open import basics

data Vector : ℕ → Set where
  [] : Vector 0
  _::_ : {n : ℕ} → ℕ → Vector n → Vector (suc n)

pair : Vector 2 × (𝔹 → ℕ)
pair = numbers , count
  where
  numbers = 1 :: 2 :: []
  count = λ { tt → 1 ; ff → 0 }
