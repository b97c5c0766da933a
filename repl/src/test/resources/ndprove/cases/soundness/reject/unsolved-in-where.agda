-- A local proof that is left to inference is not assumed.
-- reject: unsolved
module unsolved-in-where where

open import basics

absurd : ⊥
absurd = guess
  where
    guess : ⊥
    guess = _
