-- A field in double braces is no instance by itself; one under `instance` is, once applied.
module superclass-fields where

data Bit : Set where
  on off : Bit

record Pointed (F : Set → Set) : Set₁ where
  field point : ∀ {A} → A → F A
open Pointed {{...}}

record Chained (F : Set → Set) : Set₁ where
  field
    _then_ : ∀ {A B} → F A → (A → F B) → F B
    overlap {{super}} : Pointed F
open Chained {{...}}

data Box (A : Set) : Set where
  box : A → Box A

instance
  pointed : Pointed Box
  pointed = record { point = box }

  chained : Chained Box
  chained = record { _then_ = λ { (box x) f → f x } }

flip : Box Bit
flip = point on then λ { on → point off ; off → point on }

record Holder : Set where
  field instance held : Bit

open Holder (record { held = on })

it : {{Bit}} → Bit
it {{b}} = b

found : Bit
found = it

variable .unused : Bit

Constant : .Bit → Set
Constant _ = Bit

ignoring : Constant unused → Bit
ignoring b = b
