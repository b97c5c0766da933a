-- Every label of a rose tree can be picked.
module mutually-12 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

data Rose : Set
data Forest : Set
data Rose where
  rose : ℕ → Forest → Rose
data Forest where
  bare : Forest
  grow : Rose → Forest → Forest

labels : Rose → 𝕃 ℕ
all-labels : Forest → 𝕃 ℕ
labels (rose x f) = x :: all-labels f
all-labels bare = []
all-labels (grow t f) = labels t ++ all-labels f

pick : Rose → ND ℕ
pick-among : Forest → ND ℕ
pick (rose x f) = Val x ?? pick-among f
pick-among bare = Fail
pick-among (grow t f) = pick t ?? pick-among f

goal : (k : ℕ) (t : Rose) → list-member _=ℕ_ k (labels t) ≡ tt → k ∈ pick t
goal = ?
