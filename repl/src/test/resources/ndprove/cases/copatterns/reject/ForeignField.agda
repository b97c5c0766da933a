-- A field of another record cannot be defined.
-- reject: type
module ForeignField where

open import bool

record Two : Set where
  field one two : 𝔹
open Two

record Three : Set where
  field three : 𝔹

both : Two
both .Three.three = tt
