-- Selecting a field and packing it again shrinks nothing.
-- reject: termination
module loop-through-record-field where

open import basics

record Box : Set where
  constructor box
  field content : ℕ

spin : Box → ⊥
spin b = spin (box (Box.content b))
