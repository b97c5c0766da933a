-- A sum that is not yet a number can take a step, and the step makes it smaller.
module reduce-14 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

data Expr : Set where
  lit : ℕ → Expr
  next : Expr → Expr
  add : Expr → Expr → Expr

operators : Expr → ℕ
operators (lit _) = 0
operators (next a) = suc (operators a)
operators (add a b) = suc (operators a + operators b)

number : Expr → ND ℕ
number (lit n) = Val n
number _ = Fail

step : Expr → ND Expr
step (lit _) = Fail
step (next a) = (λ n → lit (suc n)) $* number a ?? next $* step a
step (add a b) = (λ m → (λ n → lit (m + n)) $* number b) *$* number a ?? (λ c → add c b) $* step a ?? add a $* step b

goal : (e : Expr) → 0 < operators e ≡ tt → eventually ((λ f → operators f < operators e) $* step e) ≡ tt
goal = ?
