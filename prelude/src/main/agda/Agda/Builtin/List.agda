-- Lists.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.List where

data List {a} (A : Set a) : Set a where
  []  : List A
  _∷_ : (x : A) (xs : List A) → List A

infixr 5 _∷_
{-# BUILTIN LIST List #-}
