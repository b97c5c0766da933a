-- A named where module keeps the refinement of its clause when it is used from outside.
-- reject: type
module where-module-escapes where

open import basics

truth : (b : 𝔹) → b ≡ tt → 𝔹
truth b refl = b
  module Inside where
  is-true : b ≡ tt
  is-true = refl

collapse : ff ≡ tt
collapse = Inside.is-true ff
