module subsets where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

subsets : {A : Set} → 𝕃 A → ND (𝕃 A)
subsets [] = Val []
subsets (x :: xs) = (λ ys → Val ys ?? Val (x :: ys)) *$* subsets xs

goal : {A : Set} (xs : 𝕃 A) → #vals (subsets xs) ≡ 2 pow length xs
goal = ?
