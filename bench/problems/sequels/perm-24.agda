-- Filtering keeps one list a permutation of another.
module perm-24 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

insert-any : {A : Set} → A → 𝕃 A → ND (𝕃 A)
insert-any x [] = Val (x :: [])
insert-any x (y :: ys) = Val (x :: y :: ys) ?? (_::_ y) $* insert-any x ys

perm : {A : Set} → 𝕃 A → ND (𝕃 A)
perm [] = Val []
perm (x :: xs) = insert-any x *$* perm xs

goal : {A : Set} (p : A → 𝔹) (xs ys : 𝕃 A) → ys ∈ perm xs → filter p ys ∈ perm (filter p xs)
goal = ?
