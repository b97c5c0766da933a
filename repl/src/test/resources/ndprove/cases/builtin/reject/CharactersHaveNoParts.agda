-- A `with` finds no character inside another.
-- reject: type
{-# OPTIONS --safe #-}
module CharactersHaveNoParts where

open import Agda.Builtin.Char
open import Agda.Builtin.Equality

data Named (c : Char) : Set where

nameOf : {c : Char} → Named c → Char
nameOf {c} _ = c

mutual
  longer : Char → Char
  longer = _

  capture : Named '\1' → Char
  capture named with '\0'
  ... | part = part
    where
    solve : nameOf named ≡ longer part
    solve = refl

beyond : primCharToNat (longer '\x10FFFF') ≡ 2228223
beyond = refl
