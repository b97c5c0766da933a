-- Reduction can go on for as many steps as there are operators.
module reduce-24 where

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

eval : Expr → ℕ
eval (lit n) = n
eval (add a b) = eval a + eval b
eval (mul a b) = eval a * eval b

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

goal : (n : ℕ) (e : Expr) → n ≤ operators e ≡ tt
  → eventually ((λ c → eval c =ℕ eval e) $* iterate step n e) ≡ tt
goal = ?
