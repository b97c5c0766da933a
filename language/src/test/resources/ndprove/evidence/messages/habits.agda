module habits where

open import base

choice : ND ℕ
choice = 0 ? 1

bare : ND ℕ
bare = 0 ?? Val 1

applied : ℕ → ℕ
applied n = suc (Val n ?? Val 0)

claim : (n : ℕ) → n ≤ n
claim n = refl

together : 𝕃 ℕ → ℕ
together [] = 0
together (x:xs) = x

other-cons : 𝕃 ℕ → ℕ
other-cons [] = 0
other-cons (x ∷ xs) = x

merge : 𝕃 ℕ → 𝕃 ℕ → 𝕃 ℕ
merge [] ys = ys
merge xs [] = xs
merge (x :: xs) (y :: ys) with x ≤ y
... | tt = x :: merge xs (y :: ys)
... | ff = y :: merge (x :: xs) ys

-- The data type is not to blame for the error in what it uses.
Row : Set → Set
Row A = 𝕃 (Key × A)

data Nest : Set where
  nest : Row Nest → Nest

guarded : ℕ → ℕ
guarded n
  | n ≤ 3 = 1
  | tt = 2
