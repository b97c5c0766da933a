-- Numbers of 64 bits.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.Word where

open import Agda.Builtin.Internal.Words public hiding (module Word64; word; wrap)
open import Agda.Builtin.Internal.Words using (word; wrap)
open import Agda.Builtin.Nat

primWord64ToNat : Word64 → Nat
primWord64ToNat (word n _) = n

primWord64FromNat : Nat → Word64
primWord64FromNat n = wrap n
