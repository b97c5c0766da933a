-- Characters.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.Char where

open import Agda.Builtin.Bool
open import Agda.Builtin.Internal.Characters
open import Agda.Builtin.Internal.Unicode
open import Agda.Builtin.Nat

open import Agda.Builtin.Internal.Characters public
  using (Char) hiding (module Char)

primCharToNat : Char → Nat
primCharToNat c = code c

primNatToChar : Nat → Char
primNatToChar n = withCode n

primCharEquality : Char → Char → Bool
primCharEquality a b = code a == code b

primIsLower primIsDigit primIsAlpha primIsSpace : Char → Bool
primIsLower c = contains lowerCase (code c)
primIsDigit c = contains (48 to 57 , none) (code c)
primIsAlpha c = contains letters (code c)
primIsSpace c = contains spaces (code c)

primIsAscii primIsLatin1 primIsPrint primIsHexDigit : Char → Bool
primIsAscii    c = code c < 128
primIsLatin1   c = code c < 256
primIsPrint    c = contains printable (code c)
primIsHexDigit c = contains (48 to 57 , 65 to 70 , 97 to 102 , none) (code c)

primToUpper primToLower : Char → Char
primToUpper c = withCode (shift toUpper (code c))
primToLower c = withCode (shift toLower (code c))
