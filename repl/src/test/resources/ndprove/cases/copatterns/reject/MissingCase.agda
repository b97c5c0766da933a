-- The cases under a field are checked inside a λ as well.
-- reject: coverage
module MissingCase where

open import bool

record Two : Set where
  field one two : 𝔹
open Two

half : 𝔹 → Two
half = λ where
  _  .one → tt
  tt .two → tt
