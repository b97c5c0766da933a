-- The type with one value.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.Unit where

record ⊤ : Set where
  instance constructor tt

{-# BUILTIN UNIT ⊤ #-}
