-- An equation that has had to wait rules instances out.
module instance-by-equation where

data Bit : Set where
  on off : Bit

data Box (A : Set) : Set where
  box : A → Box A

data Pair (S A : Set) : Set where
  pair : S → A → Pair S A

record Pointed (F : Set → Set) : Set₁ where
  field point : ∀ {A} → A → F A
open Pointed {{...}}

instance
  boxes : Pointed Box
  boxes = record { point = box }

  pairs : Pointed (Pair Bit)
  pairs = record { point = pair on }

both : Pair Bit (Box Bit)
both = point (point off)
