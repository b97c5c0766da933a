-- A record is a singleton only if all its fields are.
-- reject: type
module eta-for-record-with-content where

open import basics

record Half : Set where
  field
    nothing-here : ⊤
    bit : ⊤ → 𝔹

same : (x y : Half) → x ≡ y
same x y = refl
