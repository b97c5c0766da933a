-- A function that matches on an abstract value is stuck.
-- reject: type
module AbstractBehindAFunction where

open import Agda.Builtin.Equality
open import Agda.Builtin.Nat

abstract
  secret = 3

twice : Nat
twice = secret + secret

leak : twice ≡ 6
leak = refl
