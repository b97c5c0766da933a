-- Strings.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.String where

open import Agda.Builtin.Bool
open import Agda.Builtin.Char
open import Agda.Builtin.Internal.Strings
open import Agda.Builtin.List
open import Agda.Builtin.Maybe
open import Agda.Builtin.Nat using (Nat)
open import Agda.Builtin.Sigma

open import Agda.Builtin.Internal.Strings public
  hiding (module String; pack; unpack; _++_; same; decimal; escape; escapeAll)

primStringToList : String → List Char
primStringToList (pack cs) = cs

primStringFromList : List Char → String
primStringFromList []       = pack []
primStringFromList (c ∷ cs) = pack (c ∷ cs)

primStringUncons : String → Maybe (Σ Char (λ _ → String))
primStringUncons (pack [])       = nothing
primStringUncons (pack (c ∷ cs)) = just (c , pack cs)

primStringAppend : String → String → String
primStringAppend (pack cs) (pack ds) = pack (cs ++ ds)

primStringEquality : String → String → Bool
primStringEquality (pack cs) (pack ds) = same cs ds

primShowChar : Char → String
primShowChar c = pack ('\'' ∷ escape c ('\'' ∷ []))

primShowString : String → String
primShowString (pack cs) = pack ('"' ∷ escapeAll cs ('"' ∷ []))

primShowNat : Nat → String
primShowNat n = pack (decimal n [])
