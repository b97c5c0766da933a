-- A machine word is a number under a constructor that users cannot name.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.Internal.Words where

open import Agda.Builtin.Nat

data Word64 : Set where
  word : Nat → Word64
