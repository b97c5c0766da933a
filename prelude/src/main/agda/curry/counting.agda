-- Counting among the values of an expression, for the properties that depend on how many there are.
module curry.counting where

open import bool
open import list
open import nat

-- How many elements pass the test, counting repeats.
#passing : {A : Set} → (A → 𝔹) → 𝕃 A → ℕ
#passing test xs = length (filter test xs)

-- How many different elements there are.
#distinct : {A : Set} → (A → A → 𝔹) → 𝕃 A → ℕ
#distinct _ [] = 0
#distinct same (x :: xs) =
  if list-member same x xs then #distinct same xs else suc (#distinct same xs)
