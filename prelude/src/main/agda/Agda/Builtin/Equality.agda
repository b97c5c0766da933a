-- The equality that `rewrite` uses.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.Equality where

data _≡_ {a} {A : Set a} (x : A) : A → Set a where
  instance refl : x ≡ x

infix 4 _≡_
{-# BUILTIN EQUALITY _≡_ #-}
