-- A type that is passed inside a record is not taken for positive.
-- reject: positivity
module negative-inside-pair where

open import basics

record Two : Set₁ where
  constructor two
  field one other : Set

data Refuter (types : Two) : Set where
  refuter : (Two.one types → ⊥) → Refuter types

data Knot : Set where
  tie : Refuter (two Knot ℕ) → Knot
