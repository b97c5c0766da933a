-- Quicksort around any sequence of pivots sorts.
module sort-24 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

sorted : 𝕃 ℕ → 𝔹
sorted [] = tt
sorted (x :: []) = tt
sorted (x :: y :: ys) = x ≤ y && sorted (y :: ys)

ins : ℕ → 𝕃 ℕ → 𝕃 ℕ
ins x [] = x :: []
ins x (y :: ys) = if x ≤ y then x :: y :: ys else y :: ins x ys

isort : 𝕃 ℕ → 𝕃 ℕ
isort [] = []
isort (x :: xs) = ins x (isort xs)

qsort : 𝕃 ℕ → 𝕃 ℕ → ND (𝕃 ℕ)
qsort [] xs = Val (isort xs)
qsort (p :: ps) xs =
  qsort ps xs ?? apply-nd2 (λ l r → Val (l ++ r)) (qsort ps (filter (λ x → x < p) xs)) (qsort ps (filter (λ x → p ≤ x) xs))

goal : (pivots xs : 𝕃 ℕ) → qsort pivots xs satisfy sorted ≡ tt
goal = ?
