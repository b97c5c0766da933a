-- Universe levels.
module level where

import Agda.Primitive
open Agda.Primitive public using (Level; _⊔_; lsuc; lzero)

level : Set
level = Level

lone : level
lone = lsuc lzero

-- A copy of A in a larger universe.
record Lift {a ℓ} (A : Set a) : Set (a ⊔ ℓ) where
  constructor lift
  field lower : A

open Lift public
