-- Sinking a key into either side keeps a heap.
open import bool

module tree-13
  (Choice : Set)
  (choose : Choice → 𝔹)
  (lchoice : Choice → Choice)
  (rchoice : Choice → Choice)
  where

open import eq
open import list
open import nat

data Tree : Set where
  leaf : Tree
  node : Tree → ℕ → Tree → Tree

above : ℕ → Tree → 𝔹
above x leaf = tt
above x (node _ y _) = x ≤ y

heap : Tree → 𝔹
heap leaf = tt
heap (node l x r) = above x l && above x r && heap l && heap r

sink : Choice → ℕ → Tree → Tree
sink ch x leaf = node leaf x leaf
sink ch x (node l y r) =
  if choose ch then node (sink (lchoice ch) (max x y) l) (min x y) r
  else node l (min x y) (sink (rchoice ch) (max x y) r)

goal : (ch : Choice) (x : ℕ) (t : Tree) → heap t ≡ tt → heap (sink ch x t) ≡ tt
goal = ?
