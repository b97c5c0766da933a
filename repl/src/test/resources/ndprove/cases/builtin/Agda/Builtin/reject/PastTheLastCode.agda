-- Even a module that can name the constructors cannot make a character that Unicode lacks.
-- reject: type
{-# OPTIONS --safe #-}
module Agda.Builtin.reject.PastTheLastCode where

open import Agda.Builtin.Internal.Characters

beyond : Char
beyond = char (digits 21 0x110000) always
