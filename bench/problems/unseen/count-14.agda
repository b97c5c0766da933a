-- The number of ways to deal cards to three players.
module count-14 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

hands : {A : Set} → 𝕃 A → ND (𝕃 A × 𝕃 A × 𝕃 A)
hands [] = Val ([] , [] , [])
hands (x :: xs) =
  (λ { (a , b , c) → Val (x :: a , b , c) ?? Val (a , x :: b , c) ?? Val (a , b , x :: c) }) *$* hands xs

goal : {A : Set} (xs : 𝕃 A) → #vals (hands xs) ≡ 3 pow length xs
goal = ?
