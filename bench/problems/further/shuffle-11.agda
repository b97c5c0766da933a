-- Merging is one of the interleavings.
module shuffle-11 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

shuffle : {A : Set} → 𝕃 A → 𝕃 A → ND (𝕃 A)
shuffle [] ys = Val ys
shuffle (x :: xs) [] = Val (x :: xs)
shuffle (x :: xs) (y :: ys) = (_::_ x) $* shuffle xs (y :: ys) ?? (_::_ y) $* shuffle (x :: xs) ys

merge : {A : Set} → (A → A → 𝔹) → 𝕃 A → 𝕃 A → 𝕃 A
merge first [] ys = ys
merge first (x :: xs) [] = x :: xs
merge first (x :: xs) (y :: ys) =
  if first x y then x :: merge first xs (y :: ys) else y :: merge first (x :: xs) ys

goal : {A : Set} (first : A → A → 𝔹) (xs ys : 𝕃 A) → merge first xs ys ∈ shuffle xs ys
goal = ?
