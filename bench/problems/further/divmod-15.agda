-- Guessing finds a quotient and a remainder for every positive divisor.
module divmod-15 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

below : ℕ → ND ℕ
below zero = Fail
below (suc n) = Val n ?? below n

divides-as : ℕ → ℕ → ND 𝔹
divides-as n d = (λ q → (λ r → q * d + r =ℕ n) $* below d) *$* below (suc n)

goal : (n d : ℕ) → 0 < d ≡ tt → eventually (divides-as n d) ≡ tt
goal = ?
