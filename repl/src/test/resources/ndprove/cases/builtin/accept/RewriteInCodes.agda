-- The number that a character is made from can be rewritten.
{-# OPTIONS --safe #-}
module RewriteInCodes where

open import Agda.Builtin.Char
open import Agda.Builtin.Equality
open import Agda.Builtin.Nat

letter : (f : Nat → Nat) → f 0 ≡ 97 → primNatToChar (f 0) ≡ 'a'
letter f known rewrite known = refl
