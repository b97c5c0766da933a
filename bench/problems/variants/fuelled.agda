module fuelled where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

quick : ℕ → 𝕃 ℕ → 𝕃 ℕ
quick zero _ = []
quick (suc _) [] = []
quick (suc n) (x :: xs) = x :: quick n (filter (λ y → ~ y =ℕ x) xs)
nub : 𝕃 ℕ → 𝕃 ℕ
nub xs = quick (length xs) xs

goal : (k : ℕ) (xs : 𝕃 ℕ) → list-member _=ℕ_ k (nub xs) ≡ list-member _=ℕ_ k xs
goal = ?
