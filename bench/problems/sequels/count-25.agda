-- Every list of small digits is a code.
module count-25 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

up-to : ℕ → ND ℕ
up-to zero = Val 0
up-to (suc n) = Val (suc n) ?? up-to n

codes : ℕ → ℕ → ND (𝕃 ℕ)
codes k zero = Val []
codes k (suc n) = (λ d → (_::_ d) $* codes k n) *$* up-to k

goal : (k : ℕ) (ds : 𝕃 ℕ) → list-all (λ d → d ≤ k) ds ≡ tt → ds ∈ codes k (length ds)
goal = ?
