-- A notation may bind a pattern, and a `where` may line up with the statements of a `do`.
module PatternsInBinders where

open import Agda.Builtin.Equality
open import Agda.Builtin.Nat
open import Agda.Builtin.Sigma

infix 2 Some
Some : (A : Set) → (A → Set) → Set
Some = Σ
syntax Some A (λ x → B) = some x ∈ A ∙ B

Pair = some _ ∈ Nat ∙ Nat

twins : some p@(x , y) ∈ Pair ∙ p ≡ (y , x)
twins = do
  (one , one) , refl
  where
  one = 1
