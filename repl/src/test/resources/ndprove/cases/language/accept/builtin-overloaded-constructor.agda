-- A pragma takes the meaning of an overloaded constructor that fits it.
module builtin-overloaded-constructor where

data Answer : Set where
  no unsure perhaps : Answer

data Truth : Set where
  yes no : Truth

{-# BUILTIN BOOL Truth #-}
{-# BUILTIN TRUE yes #-}
{-# BUILTIN FALSE no #-}
