-- Permutations of two lists append to a permutation of both.
module perm-23 where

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

goal : {A : Set} (xs ys us vs : 𝕃 A) → us ∈ perm xs → vs ∈ perm ys → (us ++ vs) ∈ perm (xs ++ ys)
goal = ?
