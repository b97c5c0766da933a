-- Matching may refine a module parameter only inside its clause.
-- reject: type
module refined-module-parameter-escapes where

open import basics

module Fixed (b : 𝔹) where
  fact : b ≡ tt → b ≡ tt
  fact refl = proof
    module Inside where
    proof : b ≡ tt
    proof = refl

collapse : ff ≡ tt
collapse = Fixed.Inside.proof ff
