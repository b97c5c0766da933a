-- A method recurses through search for its own instance, and an instance field may be left out.
module Methods where

open import Agda.Builtin.Bool
open import Agda.Builtin.Equality
open import Agda.Builtin.Nat hiding (_==_)

record Eq (A : Set) : Set where
  field _==_ : A → A → Bool
open Eq {{...}}

instance
  naturals : Eq Nat
  _==_ {{naturals}} zero    zero    = true
  _==_ {{naturals}} (suc m) (suc n) = m == n
  _==_ {{naturals}} _       _       = false

record Discrete : Set₁ where
  field
    Carrier : Set
    {{eq}}  : Eq Carrier

counting : Discrete
counting .Discrete.Carrier = Nat

found : Eq._==_ (Discrete.eq counting) 2 2 ≡ true
found = refl
