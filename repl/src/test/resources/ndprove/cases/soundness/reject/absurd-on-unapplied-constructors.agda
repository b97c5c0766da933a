-- Constructors that lack arguments may be equal as functions.
-- reject: type
module absurd-on-unapplied-constructors where

open import basics

data Either : Set where
  this that : ⊥ → Either

different : this ≡ that → ⊥
different ()
