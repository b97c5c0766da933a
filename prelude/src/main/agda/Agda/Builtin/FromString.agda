-- Where this module is imported, a string stands for a call of fromString.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.FromString where

open import Agda.Builtin.String
open import Agda.Primitive

record IsString {a} (A : Set a) : Set (lsuc a) where
  field Constraint : String → Set a
  field fromString : (s : String) → ⦃ Constraint s ⦄ → A

open IsString ⦃ ... ⦄ public using (fromString)

{-# BUILTIN FROMSTRING fromString #-}
