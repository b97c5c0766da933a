-- A parameter that changes places in a nested call takes the polarity of both.
-- reject: positivity
module negative-by-swapped-parameters where

open import basics

data Swap (A B : Set) : Set where
  stop : (A → ⊥) → Swap A B
  turn : Swap B A → Swap A B

data Knot : Set where
  tie : Swap ℕ Knot → Knot
