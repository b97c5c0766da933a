-- A field over all levels fits no Set.
-- reject: universe
module large-type-in-small-record where

open import basics

open import Agda.Primitive

record Everything : Set₁ where
  field pick : (ℓ : Level) → Set ℓ
