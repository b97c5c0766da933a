-- Unification cannot reveal an irrelevant variable.
-- reject: type
module SolvedByUnification where

open import bool
open import eq

reveal : .𝔹 → 𝔹
reveal b = solved (λ _ → tt) (refl {x = b})
  where
  solved : {x : 𝔹} → (.(x ≡ x) → 𝔹) → .(x ≡ x) → 𝔹
  solved {x} _ _ = x
