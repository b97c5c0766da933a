-- A call through an applied module is still a call.
-- reject: termination
module loop-through-module-application where

open import basics

module Pass (proof : ⊥) where
  given = proof

absurd : ⊥
absurd = given where open Pass absurd
