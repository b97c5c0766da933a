-- A type with two constants is the booleans only if a pragma says which is true.
-- reject: type
module PrimitiveAtAnotherType where

open import Agda.Builtin.Char using (Char)

data Side : Set where
  left right : Side

primitive primIsDigit : Char → Side
