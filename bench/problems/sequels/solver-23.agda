-- Every peaceful placement on the board is found.
module solver-23 where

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

peaceful : 𝕃 ℕ → 𝔹
peaceful [] = tt
peaceful (q :: qs) = safe q 1 qs && peaceful qs

goal : (n : ℕ) (qs : 𝕃 ℕ) → peaceful qs ≡ tt → list-all (λ q → q < n) qs ≡ tt → qs ∈ queens n (length qs)
goal = ?
