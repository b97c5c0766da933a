-- The fields of a pattern, put together again as a record, are smaller than the pattern.
module parts-regrouped-in-a-record where

open import basics

data Tree : Set where
  leaf : Tree
  node : ℕ → (ℕ → Tree) → Tree

record Fan : Set where
  constructor fan
  field
    index : ℕ
    child : ℕ → Tree

depth : Tree → ℕ
below : Fan → ℕ
depth leaf = 0
depth (node n f) = suc (below (fan n f))
below (fan n f) = depth (f n)
