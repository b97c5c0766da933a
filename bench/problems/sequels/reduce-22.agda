-- Two different steps can be joined by one more step each.
module reduce-22 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet
open import product

data Expr : Set where
  lit : ℕ → Expr
  add mul : Expr → Expr → Expr

contract : (ℕ → ℕ → ℕ) → Expr → Expr → ND Expr
contract op (lit m) (lit n) = Val (lit (op m n))
contract op _ _ = Fail

step : Expr → ND Expr
step (lit _) = Fail
step (add a b) = contract _+_ a b ?? (λ c → add c b) $* step a ?? add a $* step b
step (mul a b) = contract _*_ a b ?? (λ c → mul c b) $* step a ?? mul a $* step b

goal : (e a b : Expr) → a ∈ step e → b ∈ step e
  → Σ Expr (λ c → (c ∈ Val a ?? step a) × (c ∈ Val b ?? step b))
goal = ?
