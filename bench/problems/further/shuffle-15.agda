-- An interleaving, read backwards, interleaves the reversed lists.
module shuffle-15 where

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

backwards : {A : Set} → 𝕃 A → 𝕃 A
backwards [] = []
backwards (x :: xs) = backwards xs ++ x :: []

goal : {A : Set} (xs ys zs : 𝕃 A) → zs ∈ shuffle xs ys → backwards zs ∈ shuffle (backwards xs) (backwards ys)
goal = ?
