-- If a sum can be made, so can the rest of the total.
module solver-22 where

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

goal : (xs ys : 𝕃 ℕ) (t : ℕ) → ys ∈ subset-sum xs t
  → eventually ((λ zs → length ys + length zs =ℕ length xs) $* subset-sum xs (total xs ∸ t)) ≡ tt
goal = ?
