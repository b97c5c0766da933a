-- Where this module is imported, a numeral stands for a call of fromNat.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.FromNat where

open import Agda.Builtin.Nat
open import Agda.Primitive

record Number {a} (A : Set a) : Set (lsuc a) where
  field Constraint : Nat → Set a
  field fromNat : (n : Nat) → ⦃ Constraint n ⦄ → A

open Number ⦃ ... ⦄ public using (fromNat)

{-# BUILTIN FROMNAT fromNat #-}
