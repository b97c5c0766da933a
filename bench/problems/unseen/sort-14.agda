-- Two plans that both arrive at a sorted permutation arrive at the same one.
open import bool

module sort-14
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

sorted : 𝕃 ℕ → 𝔹
sorted [] = tt
sorted (x :: []) = tt
sorted (x :: y :: ys) = x ≤ y && sorted (y :: ys)

goal : (c d : Choice) (xs : 𝕃 ℕ) → sorted (perm c xs) ≡ tt → sorted (perm d xs) ≡ tt → perm c xs ≡ perm d xs
goal = ?
