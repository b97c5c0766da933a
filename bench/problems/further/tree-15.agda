-- A tree that is grown only where its sides allow it stays perfectly balanced in size.
module tree-15 where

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

size : Tree → ℕ
size leaf = 0
size (node l _ r) = suc (size l + size r)

even-sides : Tree → 𝔹
even-sides leaf = tt
even-sides (node l _ r) = size l ≤ suc (size r) && size r ≤ suc (size l) && even-sides l && even-sides r

sprout : Tree → ND Tree
sprout leaf = Val (node leaf 0 leaf)
sprout (node l x r) =
  if size l < size r then (λ a → node a x r) $* sprout l
  else if size r < size l then node l x $* sprout r
  else (λ a → node a x r) $* sprout l ?? node l x $* sprout r

goal : (n : ℕ) → iterate sprout n leaf satisfy even-sides ≡ tt
goal = ?
