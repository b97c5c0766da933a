-- Without K, a proof that the types are equal might take one value to the other.
-- reject: type
{-# OPTIONS --without-K #-}
module KInAbsurdPattern where

open import Agda.Builtin.Bool
open import Agda.Builtin.Equality

data ⊥ : Set where

data Pointed : Set₁ where
  _,_ : (A : Set) → A → Pointed

apart : _≡_ {A = Pointed} (Bool , true) (Bool , false) → ⊥
apart ()
