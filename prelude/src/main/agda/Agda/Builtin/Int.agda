-- The integers: `negsuc n` is -(n + 1).
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.Int where

open import Agda.Builtin.Internal.Strings using (pack; decimal)
open import Agda.Builtin.List
open import Agda.Builtin.Nat
open import Agda.Builtin.String

data Int : Set where
  pos negsuc : (n : Nat) → Int

infix 8 pos
{-# BUILTIN INTEGER Int #-}

primShowInteger : Int → String
primShowInteger (pos n)    = primShowNat n
primShowInteger (negsuc n) = pack ('-' ∷ decimal (suc n) [])
