-- Where this module is imported, a negative numeral stands for a call of fromNeg.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.FromNeg where

open import Agda.Builtin.Nat
open import Agda.Primitive

record Negative {a} (A : Set a) : Set (lsuc a) where
  field Constraint : Nat → Set a
  field fromNeg : (n : Nat) → ⦃ Constraint n ⦄ → A

open Negative ⦃ ... ⦄ public using (fromNeg)

{-# BUILTIN FROMNEG fromNeg #-}
