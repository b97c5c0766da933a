-- A fold whose steps commute gives the same on every permutation.
open import bool

module perm-11
  (Choice : Set)
  (choose : Choice → 𝔹)
  (lchoice : Choice → Choice)
  (rchoice : Choice → Choice)
  where

open import eq
open import list
open import nat

insert-any : {A : Set} → Choice → A → 𝕃 A → 𝕃 A
insert-any _ x [] = x :: []
insert-any ch x (y :: ys) = if choose ch then x :: y :: ys else y :: insert-any (lchoice ch) x ys

perm : {A : Set} → Choice → 𝕃 A → 𝕃 A
perm _ [] = []
perm ch (x :: xs) = insert-any (lchoice ch) x (perm (rchoice ch) xs)

goal : {A B : Set} (f : A → B → B) (z : B) → ((x y : A) (b : B) → f x (f y b) ≡ f y (f x b))
  → (ch : Choice) (xs : 𝕃 A) → foldr f z (perm ch xs) ≡ foldr f z xs
goal = ?
