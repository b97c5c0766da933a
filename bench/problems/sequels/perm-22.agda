-- A fold whose steps commute gives one value on all permutations.
module perm-22 where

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

goal : {A B : Set} (f : A → B → B) (z : B) → ((x y : A) (b : B) → f x (f y b) ≡ f y (f x b))
  → (xs ys : 𝕃 A) → ys ∈ perm xs → foldr f z ys ≡ foldr f z xs
goal = ?
