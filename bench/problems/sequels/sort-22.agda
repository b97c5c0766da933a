-- Permutation sort has only one result.
module sort-22 where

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

sorted : 𝕃 ℕ → 𝔹
sorted [] = tt
sorted (x :: []) = tt
sorted (x :: y :: ys) = x ≤ y && sorted (y :: ys)

goal : (xs ys zs : 𝕃 ℕ) → ys ∈ perm xs → zs ∈ perm xs → sorted ys ≡ tt → sorted zs ≡ tt → ys ≡ zs
goal = ?
