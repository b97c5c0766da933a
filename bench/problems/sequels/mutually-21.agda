-- Pruning twice gives nothing that pruning once does not.
module mutually-21 where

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

goal : (t u v : Rose) → u ∈ prune t → v ∈ prune u → v ∈ prune t
goal = ?
