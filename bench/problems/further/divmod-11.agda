-- Division by taking away any multiples of the divisor keeps its invariant.
module divmod-11 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet
open import product

iterate : {A : Set} → (A → ND A) → ℕ → A → ND A
iterate f zero s = Val s
iterate f (suc n) s = iterate f n *$* f s

below : ℕ → ND ℕ
below zero = Fail
below (suc n) = Val n ?? below n

chunk : ℕ → ℕ × ℕ → ND (ℕ × ℕ)
chunk d (q , r) = (λ k → if k * d ≤ r then Val (q + k , r ∸ k * d) else Fail) *$* below (suc r)

goal : (steps n d q r : ℕ) → (q , r) ∈ iterate (chunk d) steps (0 , n) → q * d + r ≡ n
goal = ?
