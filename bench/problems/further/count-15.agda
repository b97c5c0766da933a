-- The ways to climb stairs by ones and twos are counted by Fibonacci's loop.
module count-15 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

climb : ℕ → ND (𝕃 ℕ)
climb zero = Val []
climb (suc zero) = Val (1 :: [])
climb (suc (suc n)) = (_::_ 1) $* climb (suc n) ?? (_::_ 2) $* climb n

fib-loop : ℕ → ℕ → ℕ → ℕ
fib-loop zero a b = a
fib-loop (suc n) a b = fib-loop n b (a + b)

goal : (n : ℕ) → #vals (climb n) ≡ fib-loop n 1 1
goal = ?
