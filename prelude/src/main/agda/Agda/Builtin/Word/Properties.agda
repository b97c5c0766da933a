-- A word is determined by its number.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.Word.Properties where

open import Agda.Builtin.Equality
open import Agda.Builtin.Internal.Words using (word)
open import Agda.Builtin.Word

primWord64ToNatInjective : ∀ a b → primWord64ToNat a ≡ primWord64ToNat b → a ≡ b
primWord64ToNatInjective (word _ _) (word _ _) refl = refl
