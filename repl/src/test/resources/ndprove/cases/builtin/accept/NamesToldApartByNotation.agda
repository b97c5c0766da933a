-- A fixity or a syntax picks one of two meanings of a name, and `public` holds under `private`.
module NamesToldApartByNotation where

open import Agda.Builtin.Equality
open import Agda.Builtin.Nat

module Loose where
  infix 3 _⇔_
  _⇔_ : Set → Set → Set
  A ⇔ B = A → B

  double : Nat → Nat
  double n = n + n
  syntax double n = ⟨ n ⟩

module Tight (m : Nat) where
  infix 4 _⇔_
  _⇔_ : Nat → Nat
  _⇔_ n = n

  double = m

module Both where
  private open module Applied = Tight 0 public

open Loose
open Both

_ : Nat ⇔ ⟨ 2 ⟩ ≡ Both.double + 4
_ = λ _ → refl
