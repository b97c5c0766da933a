-- The number of ways to insert new elements into a list.
module count-22 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

insert-any : {A : Set} → A → 𝕃 A → ND (𝕃 A)
insert-any x [] = Val (x :: [])
insert-any x (y :: ys) = Val (x :: y :: ys) ?? (_::_ y) $* insert-any x ys

scatter : {A : Set} → 𝕃 A → 𝕃 A → ND (𝕃 A)
scatter [] ys = Val ys
scatter (x :: xs) ys = insert-any x *$* scatter xs ys

goal : {A : Set} (xs ys : 𝕃 A)
  → #vals (scatter xs ys) * factorial (length ys) ≡ factorial (length xs + length ys)
goal = ?
