-- Merge sort equals insertion sort, however the list is dealt into two.
module sort-23 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

ins : ℕ → 𝕃 ℕ → 𝕃 ℕ
ins x [] = x :: []
ins x (y :: ys) = if x ≤ y then x :: y :: ys else y :: ins x ys

isort : 𝕃 ℕ → 𝕃 ℕ
isort [] = []
isort (x :: xs) = ins x (isort xs)

deal : {A : Set} → 𝕃 A → ND (𝕃 A × 𝕃 A)
deal [] = Val ([] , [])
deal (x :: xs) = (λ p → Val (x :: fst p , snd p) ?? Val (fst p , x :: snd p)) *$* deal xs

merge : 𝕃 ℕ → 𝕃 ℕ → 𝕃 ℕ
merge [] ys = ys
merge (x :: xs) [] = x :: xs
merge (x :: xs) (y :: ys) = if x ≤ y then x :: merge xs (y :: ys) else y :: merge (x :: xs) ys

msort : ℕ → 𝕃 ℕ → ND (𝕃 ℕ)
msort zero xs = Val (isort xs)
msort (suc n) xs =
  (λ p → apply-nd2 (λ l r → Val (merge l r)) (msort n (fst p)) (msort n (snd p))) *$* deal xs

goal : (n : ℕ) (xs ys : 𝕃 ℕ) → ys ∈ msort n xs → ys ≡ isort xs
goal = ?
