-- The record that a field is used on decides between fields of one name, whenever it is known.
module overloaded-fields where

data Bit : Set where
  on off : Bit

record Left (A : Set) : Set where
  field item : A
open Left

record Right (A : Set) : Set where
  field item : A
open Right

through : {A B : Set} → (A → B) → A → B
through f x = f x

unapplied : Left Bit → Bit
unapplied = item

later : Right Bit → Bit
later r = through item r

nested : Left (Right (Left Bit)) → Bit
nested r = through (λ s → s .item .item .item) r
