-- A character is determined by its code.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.Char.Properties where

open import Agda.Builtin.Char
open import Agda.Builtin.Equality
open import Agda.Builtin.Internal.Characters using (code-injective)

primCharToNatInjective : ∀ a b → primCharToNat a ≡ primCharToNat b → a ≡ b
primCharToNatInjective = code-injective
