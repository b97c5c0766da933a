-- The number of ways to deal a list into two.
module count-21 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

deal : {A : Set} → 𝕃 A → ND (𝕃 A × 𝕃 A)
deal [] = Val ([] , [])
deal (x :: xs) = (λ p → Val (x :: fst p , snd p) ?? Val (fst p , x :: snd p)) *$* deal xs

goal : {A : Set} (xs : 𝕃 A) → #vals (deal xs) ≡ 2 pow (length xs)
goal = ?
