-- The proof inside a character gets in the way of no match, `with` or inferred argument.
{-# OPTIONS --safe #-}
module CharactersInTypes where

open import Agda.Builtin.Bool
open import Agda.Builtin.Char
open import Agda.Builtin.Equality
open import Agda.Builtin.Nat

Payload : Char → Set
Payload 'n' = Nat
Payload _   = Bool

size : ∀ {c} → Payload c → Nat
size _ = 1

inferred : Nat
inferred = size (suc zero)

rewritten : (c : Char) → primToLower c ≡ 'n' → Payload (primToLower c)
rewritten c known rewrite known = 3

untouched : (n : Nat) (P : Char → Bool → Set) → (∀ b → P (primNatToChar n) b) → P (primNatToChar n) true
untouched n P all with true
... | b = all b

beforeSurrogates : primCharToNat (primNatToChar 0xd7ff) ≡ 0xd7ff
beforeSurrogates = refl

lastSurrogate : primNatToChar 0xdfff ≡ '\xfffd'
lastSurrogate = refl

afterSurrogates : primCharToNat (primNatToChar 0xe000) ≡ 0xe000
afterSurrogates = refl

last : primNatToChar 0x10ffff ≡ '\x10ffff'
last = refl
