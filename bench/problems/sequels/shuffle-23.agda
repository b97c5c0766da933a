-- A trace is an interleaving of the events that pass a test and of the others.
module shuffle-23 where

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

goal : {A : Set} (p : A → 𝔹) (zs : 𝕃 A) → zs ∈ shuffle (filter p zs) (filter (λ z → ~ p z) zs)
goal = ?
