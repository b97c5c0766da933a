-- A type that an equation makes equal to another is not thereby unused.
-- reject: positivity
module negative-through-forced-type where

open import basics

data Code : Set → Set₁ where
  code : (A : Set) → Code A

Refute : (A : Set) → Code A → Set
Refute _ (code B) = B → ⊥

data Knot : Set where
  tie : Refute Knot (code Knot) → Knot
