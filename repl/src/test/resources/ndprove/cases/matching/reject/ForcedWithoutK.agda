-- Without K, an argument must fit its type even if an index determines it.
-- reject: universe
{-# OPTIONS --without-K #-}
module ForcedWithoutK where

data Named : Set → Set where
  name : (A : Set) → Named A
