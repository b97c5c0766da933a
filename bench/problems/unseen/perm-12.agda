-- Permuting keeps a list free of repeats.
module perm-12 where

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

distinct : 𝕃 ℕ → 𝔹
distinct [] = tt
distinct (x :: xs) = ~ list-member _=ℕ_ x xs && distinct xs

goal : (xs : 𝕃 ℕ) → distinct xs ≡ tt → perm xs satisfy distinct ≡ tt
goal = ?
