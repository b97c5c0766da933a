-- Dependent pairs.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.Sigma where

open import Agda.Primitive

infixr 4 _,_

record Σ {a b} (A : Set a) (B : A → Set b) : Set (a ⊔ b) where
  constructor _,_
  field fst : A
        snd : B fst

{-# BUILTIN SIGMA Σ #-}

open Σ public
