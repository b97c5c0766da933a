-- The number of interleavings does not depend on which list comes first.
module count-23 where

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

goal : {A : Set} (xs ys : 𝕃 A) → #vals (shuffle xs ys) ≡ #vals (shuffle ys xs)
goal = ?
