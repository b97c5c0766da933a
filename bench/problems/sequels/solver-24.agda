-- Queens moved one column along are a placement on a wider board.
module solver-24 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

below : ℕ → ND ℕ
below zero = Fail
below (suc n) = Val n ?? below n

safe : ℕ → ℕ → 𝕃 ℕ → 𝔹
safe q d [] = tt
safe q d (c :: cs) = ~ q =ℕ c && ~ q + d =ℕ c && ~ c + d =ℕ q && safe q (suc d) cs

queens : ℕ → ℕ → ND (𝕃 ℕ)
queens n zero = Val []
queens n (suc k) = (λ qs → (λ q → if safe q 1 qs then Val (q :: qs) else Fail) *$* below n) *$* queens n k

goal : (n k : ℕ) (qs : 𝕃 ℕ) → qs ∈ queens n k → map suc qs ∈ queens (suc n) k
goal = ?
