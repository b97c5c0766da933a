-- A with-clause defines the field that its parent does.
-- reject: type
module OtherField where

open import bool

record Two : Set where
  field one two : 𝔹
open Two

both : 𝔹 → Two
both b .one with b
both b .two | _ = tt
both b .two = tt
