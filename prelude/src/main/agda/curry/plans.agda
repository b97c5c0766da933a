-- The planned-choice encoding for translated programs. A plan is a finite tree of decisions, so a
-- statement can say that some plan leads to a value as well as that all plans do.
module curry.plans where

open import bool
open import maybe

data Choice : Set where
  leftmost : Choice
  plan : (first : 𝔹) (l r : Choice) → Choice

choose : Choice → 𝔹
choose leftmost = tt
choose (plan first _ _) = first

lchoice : Choice → Choice
lchoice leftmost = leftmost
lchoice (plan _ l _) = l

rchoice : Choice → Choice
rchoice leftmost = leftmost
rchoice (plan _ _ r) = r

-- Applies a total function to a result that may be missing.
_$?_ : {A B : Set} → (A → B) → maybe A → maybe B
f $? just x = just (f x)
_ $? nothing = nothing

-- Applies a partial function to a result that may be missing.
_?$?_ : {A B : Set} → (A → maybe B) → maybe A → maybe B
f ?$? just x = f x
_ ?$? nothing = nothing
