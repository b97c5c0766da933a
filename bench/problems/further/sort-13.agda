-- Swapping neighbours that are out of order removes one inversion.
module sort-13 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

smaller : ℕ → 𝕃 ℕ → ℕ
smaller x [] = 0
smaller x (y :: ys) = if y < x then suc (smaller x ys) else smaller x ys

inversions : 𝕃 ℕ → ℕ
inversions [] = 0
inversions (x :: xs) = smaller x xs + inversions xs

bubble : 𝕃 ℕ → ND (𝕃 ℕ)
bubble (x :: y :: ys) = (if y < x then Val (y :: x :: ys) else Fail) ?? (_::_ x) $* bubble (y :: ys)
bubble _ = Fail

goal : (xs ys : 𝕃 ℕ) → ys ∈ bubble xs → suc (inversions ys) ≡ inversions xs
goal = ?
