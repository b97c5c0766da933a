-- Every field needs a clause.
-- reject: coverage
module MissingField where

open import bool

record Two : Set where
  field one two : 𝔹
open Two

half : Two
half .one = tt
