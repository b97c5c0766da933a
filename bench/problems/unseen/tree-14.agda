-- A search tree stays ordered, on whichever side an equal key is put.
module tree-14 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

data Tree : Set where
  leaf : Tree
  node : Tree → ℕ → Tree → Tree

all-keys : (ℕ → 𝔹) → Tree → 𝔹
all-keys p leaf = tt
all-keys p (node l x r) = all-keys p l && p x && all-keys p r

ordered : Tree → 𝔹
ordered leaf = tt
ordered (node l x r) = all-keys (λ y → y ≤ x) l && all-keys (λ y → x ≤ y) r && ordered l && ordered r

store : ℕ → Tree → ND Tree
store x leaf = Val (node leaf x leaf)
store x (node l y r) with compare x y
... | compare-lt = (λ a → node a y r) $* store x l
... | compare-gt = node l y $* store x r
... | compare-eq = (λ a → node a y r) $* store x l ?? node l y $* store x r

goal : (x : ℕ) (t : Tree) → ordered t ≡ tt → store x t satisfy ordered ≡ tt
goal = ?
