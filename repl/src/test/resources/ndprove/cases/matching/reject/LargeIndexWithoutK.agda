-- Without K, an index must fit the universe of its family.
-- reject: universe
{-# OPTIONS --without-K #-}
module LargeIndexWithoutK where

data Same (A : Set) : Set → Set where
  same : Same A A
