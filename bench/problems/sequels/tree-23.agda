-- Rotations anywhere keep a search tree ordered.
module tree-23 where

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

all-keys : (ℕ → 𝔹) → Tree → 𝔹
all-keys p leaf = tt
all-keys p (node l x r) = all-keys p l && p x && all-keys p r

ordered : Tree → 𝔹
ordered leaf = tt
ordered (node l x r) = all-keys (λ k → k ≤ x) l && all-keys (λ k → x ≤ k) r && ordered l && ordered r

goal : (n : ℕ) (t : Tree) → ordered t ≡ tt → iterate rotate n t satisfy ordered ≡ tt
goal = ?
