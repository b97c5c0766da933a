-- An expression can take a step unless it is a literal.
module reduce-21 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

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

is-lit : Expr → 𝔹
is-lit (lit _) = tt
is-lit _ = ff

goal : (e : Expr) → eventually ((λ _ → tt) $* step e) ≡ ~ is-lit e
goal = ?
