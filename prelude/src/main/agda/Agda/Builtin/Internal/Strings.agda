-- A string is a list of characters under a constructor that users cannot name.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.Internal.Strings where

open import Agda.Builtin.Bool
open import Agda.Builtin.Char
open import Agda.Builtin.Internal.Unicode using (if_then_else_)
open import Agda.Builtin.List
open import Agda.Builtin.Nat

data String : Set where
  pack : List Char → String

{-# BUILTIN STRING String #-}

unpack : String → List Char
unpack (pack cs) = cs

infixr 5 _++_
_++_ : List Char → List Char → List Char
[]       ++ ds = ds
(c ∷ cs) ++ ds = c ∷ cs ++ ds

same : List Char → List Char → Bool
same []       []       = true
same (c ∷ cs) (d ∷ ds) = if primCharEquality c d then same cs ds else false
same _        _        = false

-- The digits of a number, in front of other characters. The number bounds how many there are.
decimal : Nat → List Char → List Char
decimal n = digits n n
  where
  last : Nat → Char
  last m = primNatToChar (48 + mod-helper 0 9 m 9)

  digits : Nat → Nat → List Char → List Char
  digits zero       m rest = last m ∷ rest
  digits (suc most) m rest =
    if m < 10 then last m ∷ rest else digits most (div-helper 0 9 m 9) (last m ∷ rest)

private
  controlNames : List String
  controlNames =
    "NUL" ∷ "SOH" ∷ "STX" ∷ "ETX" ∷ "EOT" ∷ "ENQ" ∷ "ACK" ∷ "a" ∷ "b" ∷ "t" ∷ "n" ∷
    "v" ∷ "f" ∷ "r" ∷ "SO" ∷ "SI" ∷ "DLE" ∷ "DC1" ∷ "DC2" ∷ "DC3" ∷ "DC4" ∷ "NAK" ∷
    "SYN" ∷ "ETB" ∷ "CAN" ∷ "EM" ∷ "SUB" ∷ "ESC" ∷ "FS" ∷ "GS" ∷ "RS" ∷ "US" ∷ []

  nameAt : Nat → List String → List Char
  nameAt _       []          = []
  nameAt zero    (name ∷ _)  = unpack name
  nameAt (suc n) (_ ∷ names) = nameAt n names

  -- An empty escape keeps the next character from being read as a part of this one.
  apartFrom : (Char → Bool) → List Char → List Char
  apartFrom _         []       = []
  apartFrom continues (c ∷ cs) = if continues c then '\\' ∷ '&' ∷ c ∷ cs else c ∷ cs

-- A character as it is written in a literal, in front of other characters.
escape : Char → List Char → List Char
escape '"'    rest = '\\' ∷ '"' ∷ rest
escape '\\'   rest = '\\' ∷ '\\' ∷ rest
escape '\DEL' rest = unpack "\\DEL" ++ rest
escape '\SO'  rest = unpack "\\SO" ++ apartFrom (primCharEquality 'H') rest
escape c      rest =
  if primIsPrint c then c ∷ rest else '\\' ∷
    (if primIsAscii c
     then nameAt (primCharToNat c) controlNames ++ rest
     else decimal (primCharToNat c) (apartFrom primIsDigit rest))

escapeAll : List Char → List Char → List Char
escapeAll []       rest = rest
escapeAll (c ∷ cs) rest = escape c (escapeAll cs rest)
