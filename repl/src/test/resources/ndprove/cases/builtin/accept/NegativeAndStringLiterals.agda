-- Negative numerals and strings go through their instances.
module NegativeAndStringLiterals where

open import Agda.Builtin.Equality
open import Agda.Builtin.Char
open import Agda.Builtin.FromNeg
open import Agda.Builtin.FromString
open import Agda.Builtin.Int
open import Agda.Builtin.List
open import Agda.Builtin.Nat
open import Agda.Builtin.String
open import Agda.Builtin.Unit

instance
  negative : Negative Int
  negative = record { Constraint = λ _ → ⊤ ; fromNeg = λ n → negsuc (n - 1) }

  letters : IsString (List Char)
  letters = record { Constraint = λ _ → ⊤ ; fromString = λ s → primStringToList s }

_ : negsuc 2 ≡ -3
_ = refl

_ : 'h' ∷ 'i' ∷ [] ≡ "hi"
_ = refl
