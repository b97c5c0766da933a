-- A type operator that is passed in may be negative.
-- reject: positivity
module negative-through-operator-argument where

open import basics

Use : (Set → Set) → Set → Set
Use F A = F A

data Knot : Set where
  tie : Use (λ A → A → ⊥) Knot → Knot
