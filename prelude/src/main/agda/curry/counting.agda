-- Counting among the values of an expression, for the properties that depend on how many there are.
module curry.counting where

open import bool
open import eq
open import list
open import nat

-- How many elements pass the test, counting repeats.
#passing : {A : Set} → (A → 𝔹) → 𝕃 A → ℕ
#passing _ [] = 0
#passing test (x :: xs) = (if test x then 1 else 0) + #passing test xs

#passing-++ : {A : Set} (test : A → 𝔹) (xs ys : 𝕃 A)
  → #passing test (xs ++ ys) ≡ #passing test xs + #passing test ys
#passing-++ _ [] _ = refl
#passing-++ test (x :: xs) ys with test x
... | tt = cong suc (#passing-++ test xs ys)
... | ff = #passing-++ test xs ys

-- How many different elements there are.
#distinct : {A : Set} → (A → A → 𝔹) → 𝕃 A → ℕ
#distinct _ [] = 0
#distinct same (x :: xs) =
  if list-member same x xs then #distinct same xs else suc (#distinct same xs)
