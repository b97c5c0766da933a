module deal-lambda where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

deal : {A : Set} → 𝕃 A → ND (𝕃 A × 𝕃 A)
deal [] = Val ([] , [])
deal (x :: xs) = (λ { (l , r) → Val (x :: l , r) ?? Val (l , x :: r) }) *$* deal xs

goal : {A : Set} (xs l r : 𝕃 A) → (l , r) ∈ deal xs → length l + length r ≡ length xs
goal = ?
