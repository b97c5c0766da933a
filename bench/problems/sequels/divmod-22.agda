-- Two guessed quotients are equal.
module divmod-22 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet
open import product

below : ℕ → ND ℕ
below zero = Fail
below (suc n) = Val n ?? below n

divide : ℕ → ℕ → ND (ℕ × ℕ)
divide n d = (λ q → (λ r → if q * d + r =ℕ n then Val (q , r) else Fail) *$* below d) *$* below (suc n)

goal : (n d q r q′ r′ : ℕ) → (q , r) ∈ divide n d → (q′ , r′) ∈ divide n d → q ≡ q′
goal = ?
