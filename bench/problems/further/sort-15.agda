-- Quicksort with any pivots equals insertion sort.
module sort-15 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet
open import product

ins : ℕ → 𝕃 ℕ → 𝕃 ℕ
ins x [] = x :: []
ins x (y :: ys) = if x ≤ y then x :: y :: ys else y :: ins x ys

isort : 𝕃 ℕ → 𝕃 ℕ
isort [] = []
isort (x :: xs) = ins x (isort xs)

select : {A : Set} → 𝕃 A → ND (A × 𝕃 A)
select [] = Fail
select (x :: xs) = Val (x , xs) ?? (λ { (y , ys) → y , x :: ys }) $* select xs

qsort : ℕ → 𝕃 ℕ → ND (𝕃 ℕ)
qsort _ [] = Val []
qsort zero (_ :: _) = Fail
qsort (suc n) (x :: xs) = around *$* select (x :: xs)
  where
  around : ℕ × 𝕃 ℕ → ND (𝕃 ℕ)
  around (p , rest) =
    (λ l → (λ r → l ++ p :: r) $* qsort n (filter (λ y → p ≤ y) rest)) *$* qsort n (filter (λ y → y < p) rest)

goal : (n : ℕ) (xs ys : 𝕃 ℕ) → ys ∈ qsort n xs → ys ≡ isort xs
goal = ?
