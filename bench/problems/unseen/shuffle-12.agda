-- A list is an interleaving of the two hands that it is dealt into.
module shuffle-12 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

shuffle : {A : Set} → 𝕃 A → 𝕃 A → ND (𝕃 A)
shuffle [] ys = Val ys
shuffle (x :: xs) [] = Val (x :: xs)
shuffle (x :: xs) (y :: ys) = (_::_ x) $* shuffle xs (y :: ys) ?? (_::_ y) $* shuffle (x :: xs) ys

deal : {A : Set} → 𝕃 A → ND (𝕃 A × 𝕃 A)
deal [] = Val ([] , [])
deal (x :: xs) = (λ { (l , r) → Val (x :: l , r) ?? Val (l , x :: r) }) *$* deal xs

goal : {A : Set} (xs ys zs : 𝕃 A) → (xs , ys) ∈ deal zs → zs ∈ shuffle xs ys
goal = ?
