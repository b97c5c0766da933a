-- Each rotation adds at most one to the height.
module tree-24 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

iterate : {A : Set} → (A → ND A) → ℕ → A → ND A
iterate f zero s = Val s
iterate f (suc n) s = iterate f n *$* f s

data Tree : Set where
  leaf : Tree
  node : Tree → ℕ → Tree → Tree

turn : Tree → Tree
turn (node (node a x b) y c) = node a x (node b y c)
turn t = t

rotate : Tree → ND Tree
rotate leaf = Val leaf
rotate (node l x r) = Val (turn (node l x r)) ?? (λ l′ → node l′ x r) $* rotate l ?? node l x $* rotate r

height : Tree → ℕ
height leaf = 0
height (node l _ r) = suc (max (height l) (height r))

goal : (n : ℕ) (t u : Tree) → u ∈ iterate rotate n t → height u ≤ n + height t ≡ tt
goal = ?
