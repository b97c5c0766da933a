-- An alias of the same block hides no negative occurrence.
-- reject: positivity
module negative-alias-in-mutual-block where

open import basics

mutual
  data Liar : Set where
    claims : Refutation → Liar

  Refutation : Set
  Refutation = Liar → ⊥
