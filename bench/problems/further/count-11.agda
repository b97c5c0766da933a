-- The number of ways to flip the branches of a tree.
module count-11 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

data Tree : Set where
  leaf : Tree
  node : Tree → ℕ → Tree → Tree

size : Tree → ℕ
size leaf = 0
size (node l _ r) = suc (size l + size r)

flips : Tree → ND Tree
flips leaf = Val leaf
flips (node l x r) = apply-nd2 (λ a b → Val (node a x b) ?? Val (node b x a)) (flips l) (flips r)

goal : (t : Tree) → #vals (flips t) ≡ 2 pow size t
goal = ?
