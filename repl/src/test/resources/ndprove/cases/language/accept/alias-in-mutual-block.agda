-- A data type may be defined together with an alias that it uses.
module alias-in-mutual-block where

open import basics

mutual
  Environment : Set
  Environment = 𝕃 Value

  data Value : Set where
    number : ℕ → Value
    closure : Environment → Value

sample : Value
sample = closure (number 1 :: [])
