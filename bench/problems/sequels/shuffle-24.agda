-- Hiding events keeps a trace an interleaving.
module shuffle-24 where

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

goal : {A : Set} (p : A → 𝔹) (xs ys zs : 𝕃 A) → zs ∈ shuffle xs ys
  → filter p zs ∈ shuffle (filter p xs) (filter p ys)
goal = ?
