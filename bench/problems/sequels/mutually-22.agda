-- The number of prunings of a rose tree.
module mutually-22 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

data Rose : Set
data Forest : Set
data Rose where
  rose : ℕ → Forest → Rose
data Forest where
  bare : Forest
  grow : Rose → Forest → Forest

prune : Rose → ND Rose
thin : Forest → ND Forest
prune (rose x f) = rose x $* thin f
thin bare = Val bare
thin (grow t f) = thin f ?? apply-nd2 (λ u g → Val (grow u g)) (prune t) (thin f)

cuts : Rose → ℕ
cuts-all : Forest → ℕ
cuts (rose _ f) = cuts-all f
cuts-all bare = 1
cuts-all (grow t f) = cuts-all f * suc (cuts t)

goal : (t : Rose) → #vals (prune t) ≡ cuts t
goal = ?
