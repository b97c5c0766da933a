-- A list with the same counts is a permutation.
module perm-21 where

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

count : ℕ → 𝕃 ℕ → ℕ
count k [] = 0
count k (x :: xs) = if k =ℕ x then suc (count k xs) else count k xs

goal : (xs ys : 𝕃 ℕ) → ((k : ℕ) → count k ys ≡ count k xs) → ys ∈ perm xs
goal = ?
