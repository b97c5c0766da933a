-- Tree sort equals insertion sort, in any order of insertion.
module tree-21 where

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

data Tree : Set where
  leaf : Tree
  node : Tree → ℕ → Tree → Tree

store : ℕ → Tree → Tree
store x leaf = node leaf x leaf
store x (node l y r) = if x < y then node (store x l) y r else node l y (store x r)

inorder : Tree → 𝕃 ℕ
inorder leaf = []
inorder (node l x r) = inorder l ++ x :: inorder r

ins : ℕ → 𝕃 ℕ → 𝕃 ℕ
ins x [] = x :: []
ins x (y :: ys) = if x ≤ y then x :: y :: ys else y :: ins x ys

isort : 𝕃 ℕ → 𝕃 ℕ
isort [] = []
isort (x :: xs) = ins x (isort xs)

goal : (xs ys : 𝕃 ℕ) → ys ∈ perm xs → inorder (foldr store leaf ys) ≡ isort xs
goal = ?
