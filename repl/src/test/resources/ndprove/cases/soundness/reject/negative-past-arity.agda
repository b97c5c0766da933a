-- An argument that a clause leaves to its right-hand side is followed there.
-- reject: positivity
module negative-past-arity where

open import basics

Payload : 𝔹 → Set → Set
Payload tt = λ A → A
Payload ff = λ A → A → ⊥

data Knot : Set where
  tie : (b : 𝔹) → Payload b Knot → Knot
