-- A synonym keeps the constructors of its declaration, may be overloaded, and may lack arguments.
module SynonymScopes where

open import Agda.Builtin.Equality
open import Agda.Builtin.Nat using (Nat)
open import Agda.Builtin.Sigma

module Numbers where
  open import Agda.Builtin.Nat using (zero; suc)
  pattern none   = zero
  pattern more n = suc n

module Slots (A : Set) where
  data Slot : Nat → Set where
    first : {n : Nat} → Slot (Numbers.more n)
    later : {n : Nat} → Slot n → Slot (Numbers.more n)
  pattern more {n} s = later {n = n} s

open Numbers
module S = Slots Nat

module Trees where
  data Tree : Set where
    leaf : Tree
    node : Tree → Tree
  pattern more t = node t

open Trees

depth : Tree → Nat
depth leaf       = none
depth (more suc) = more (depth suc)

size : {n : Nat} → S.Slot n → Nat
size (S.more {n} _) = n
size _              = none

twice : (Nat → Nat) → Nat
twice f = f (f none)

_ : twice more ≡ depth (more (more leaf))
_ = refl

pattern swapped y x = x , y

second : Σ Nat (λ _ → Nat) → Nat
second p = let swapped y _ = p in y
