-- A `with` finds no remainder inside `primNatToChar n`.
-- reject: type
{-# OPTIONS --safe #-}
module CodesAreBounded where

open import Agda.Builtin.Char
open import Agda.Builtin.Equality
open import Agda.Builtin.Nat

data Named (c : Char) : Set where

nameOf : {c : Char} → Named c → Char
nameOf {c} _ = c

mutual
  unbounded : Nat → Char
  unbounded = _

  capture : (n : Nat) → Named (primNatToChar n) → Nat
  capture n named with mod-helper 0 0x10ffff n 0x10ffff
  ... | part = part
    where
    solve : nameOf named ≡ unbounded part
    solve = refl

beyond : primCharToNat (unbounded 2000000) ≡ 2000000
beyond = refl
