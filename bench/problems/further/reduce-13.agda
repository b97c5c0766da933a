-- Every step of reassociation lowers a weight.
module reduce-13 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

data Term : Set where
  atom : ℕ → Term
  op : Term → Term → Term

weight : Term → ℕ
weight (atom _) = 1
weight (op a b) = 2 * weight a + weight b

at-root : Term → Term → ND Term
at-root (op a b) c = Val (op a (op b c))
at-root (atom _) _ = Fail

step : Term → ND Term
step (atom _) = Fail
step (op a b) = at-root a b ?? (λ c → op c b) $* step a ?? op a $* step b

goal : (t : Term) → step t satisfy (λ u → weight u < weight t) ≡ tt
goal = ?
