-- Truth values.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.Bool where

data Bool : Set where
  false : Bool
  true  : Bool

{-# BUILTIN BOOL Bool #-}
{-# BUILTIN FALSE false #-}
{-# BUILTIN TRUE true #-}
