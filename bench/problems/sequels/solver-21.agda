-- The subset-sum solver finds the part that any test picks.
module solver-21 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

total : 𝕃 ℕ → ℕ
total [] = 0
total (x :: xs) = x + total xs

subset-sum : 𝕃 ℕ → ℕ → ND (𝕃 ℕ)
subset-sum [] zero = Val []
subset-sum [] (suc _) = Fail
subset-sum (x :: xs) t = (if x ≤ t then (_::_ x) $* subset-sum xs (t ∸ x) else Fail) ?? subset-sum xs t

goal : (p : ℕ → 𝔹) (xs : 𝕃 ℕ) → filter p xs ∈ subset-sum xs (total (filter p xs))
goal = ?
