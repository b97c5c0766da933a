-- Guessing finds the quotient and the remainder that counting finds.
module divmod-21 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet
open import product

below : ℕ → ND ℕ
below zero = Fail
below (suc n) = Val n ?? below n

round : ℕ → ℕ → ℕ
round d r = if suc r =ℕ d then 0 else suc r

rem : ℕ → ℕ → ℕ
rem zero d = 0
rem (suc n) d = round d (rem n d)

divide : ℕ → ℕ → ND (ℕ × ℕ)
divide n d = (λ q → (λ r → if q * d + r =ℕ n then Val (q , r) else Fail) *$* below d) *$* below (suc n)

quot : ℕ → ℕ → ℕ
quot zero d = 0
quot (suc n) d = if suc (rem n d) =ℕ d then suc (quot n d) else quot n d

goal : (n d : ℕ) → 0 < d ≡ tt → (quot n d , rem n d) ∈ divide n d
goal = ?
