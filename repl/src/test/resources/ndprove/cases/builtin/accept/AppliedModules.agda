-- Applications of applications, of local modules, and a type that leaves its module behind.
module AppliedModules where

open import Agda.Builtin.Equality
open import Agda.Builtin.Nat

module Outer (m : Nat) where
  module Inner (n : Nat) where
    sum = m + n

    record Box : Set where
      constructor box
      field content : Nat
      more = content + sum

module One = Outer 1
module Shifted (k : Nat) = One.Inner (suc k)
open Shifted 2 using (Box; box) hiding (module Box)

module Box where
  filled : Box
  filled = box 10

open Shifted.Box 2 Box.filled

_ : more + content ≡ 24
_ = refl

local : Nat → Nat
local n = Again.value 0
  where
  module Own where
    value = suc n
  module Again (_ : Nat) = Own

_ : local 1 ≡ 2
_ = refl
