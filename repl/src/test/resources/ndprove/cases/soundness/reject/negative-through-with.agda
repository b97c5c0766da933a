-- An auxiliary function hides no occurrence.
-- reject: positivity
module negative-through-with where

open import basics

Pick : ℕ → Set → Set
Pick n A with n =ℕ 0
... | tt = A
... | ff = A → ⊥

data Knot : Set where
  tie : (n : ℕ) → Pick n Knot → Knot
