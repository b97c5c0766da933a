-- A where-function may not abstract over a variable of its parent clause.
-- reject: type
module with-on-parent-variable where

open import basics

negate : 𝔹 → 𝔹
negate b = result
  where
  result : 𝔹
  result with b
  ... | tt = ff
  ... | ff = tt
