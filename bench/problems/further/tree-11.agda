-- Some path from the root is as long as the tree is high.
module tree-11 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

data Tree : Set where
  leaf : Tree
  node : Tree → ℕ → Tree → Tree

height : Tree → ℕ
height leaf = 0
height (node l _ r) = suc (max (height l) (height r))

descend : Tree → ND (𝕃 ℕ)
descend leaf = Val []
descend (node l x r) = (_::_ x) $* (descend l ?? descend r)

goal : (t : Tree) → eventually ((λ path → length path =ℕ height t) $* descend t) ≡ tt
goal = ?
