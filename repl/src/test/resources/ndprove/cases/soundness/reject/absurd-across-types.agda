-- Constructors are disjoint only within one type.
-- reject: type
module absurd-across-types where

open import basics

data Tagged : 𝔹 → Set where
  yes : Tagged tt
  no : Tagged ff

data _≅_ {A : Set} (x : A) : {B : Set} → B → Set₁ where
  refl : x ≅ x

different : yes ≅ no → ⊥
different ()
