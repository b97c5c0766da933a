-- Strings and lists of characters determine each other.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.String.Properties where

open import Agda.Builtin.Equality
open import Agda.Builtin.Internal.Strings using (pack)
open import Agda.Builtin.List
open import Agda.Builtin.String

primStringToListInjective : ∀ a b → primStringToList a ≡ primStringToList b → a ≡ b
primStringToListInjective (pack _) (pack _) refl = refl

primStringFromListInjective : ∀ a b → primStringFromList a ≡ primStringFromList b → a ≡ b
primStringFromListInjective []      []      _    = refl
primStringFromListInjective (_ ∷ _) (_ ∷ _) refl = refl
