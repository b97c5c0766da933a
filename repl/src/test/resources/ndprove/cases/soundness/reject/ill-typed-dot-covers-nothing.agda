-- A dot pattern does not stand for the case that it names.
-- reject: type
module ill-typed-dot-covers-nothing where

open import basics

everything-true : (b : 𝔹) → b ≡ tt
everything-true .tt = refl
