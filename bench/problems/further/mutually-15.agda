-- Reordering the children everywhere in a rose tree keeps its depth.
open import bool

module mutually-15
  (Choice : Set)
  (choose : Choice → 𝔹)
  (lchoice : Choice → Choice)
  (rchoice : Choice → Choice)
  where

open import eq
open import list
open import nat

data Rose : Set
data Forest : Set
data Rose where
  rose : ℕ → Forest → Rose
data Forest where
  bare : Forest
  grow : Rose → Forest → Forest

depth : Rose → ℕ
deepest : Forest → ℕ
depth (rose _ f) = suc (deepest f)
deepest bare = 0
deepest (grow t f) = max (depth t) (deepest f)

plant : Choice → Rose → Forest → Forest
plant ch t bare = grow t bare
plant ch t (grow u f) = if choose ch then grow t (grow u f) else grow u (plant (lchoice ch) t f)

stir : Choice → Rose → Rose
stir-all : Choice → Forest → Forest
stir ch (rose x f) = rose x (stir-all ch f)
stir-all ch bare = bare
stir-all ch (grow t f) = plant (lchoice ch) (stir (lchoice (rchoice ch)) t) (stir-all (rchoice (rchoice ch)) f)

goal : (ch : Choice) (t : Rose) → depth (stir ch t) ≡ depth t
goal = ?
