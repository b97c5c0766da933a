-- Every reduction to a literal takes one step for each operator.
module reduce-23 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

iterate : {A : Set} → (A → ND A) → ℕ → A → ND A
iterate f zero s = Val s
iterate f (suc n) s = iterate f n *$* f s

data Expr : Set where
  lit : ℕ → Expr
  add mul : Expr → Expr → Expr

operators : Expr → ℕ
operators (lit _) = 0
operators (add a b) = suc (operators a + operators b)
operators (mul a b) = suc (operators a + operators b)

contract : (ℕ → ℕ → ℕ) → Expr → Expr → ND Expr
contract op (lit m) (lit n) = Val (lit (op m n))
contract op _ _ = Fail

step : Expr → ND Expr
step (lit _) = Fail
step (add a b) = contract _+_ a b ?? (λ c → add c b) $* step a ?? add a $* step b
step (mul a b) = contract _*_ a b ?? (λ c → mul c b) $* step a ?? mul a $* step b

goal : (n v : ℕ) (e : Expr) → lit v ∈ iterate step n e → n ≡ operators e
goal = ?
