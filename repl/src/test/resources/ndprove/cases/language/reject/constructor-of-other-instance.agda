-- A constructor of an applied module is only for the parameters it was given.
-- reject: type
module constructor-of-other-instance where

open import basics

module Boxes (A : Set) where
  data Box : Set where
    box : A → Box

open Boxes ℕ using (box)

unbox : Boxes.Box 𝔹 → 𝔹
unbox (box b) = b
