-- Guessing the rounded-down quotient has one answer.
module divmod-13 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

below : ℕ → ND ℕ
below zero = Fail
below (suc n) = Val n ?? below n

quotient : ℕ → ℕ → ND ℕ
quotient n d = (λ q → if q * d ≤ n && n < suc q * d then Val q else Fail) *$* below (suc n)

goal : (n d p q : ℕ) → p ∈ quotient n d → q ∈ quotient n d → p ≡ q
goal = ?
