-- Every order of insertion builds a search tree.
module tree-22 where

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

all-keys : (ℕ → 𝔹) → Tree → 𝔹
all-keys p leaf = tt
all-keys p (node l x r) = all-keys p l && p x && all-keys p r

ordered : Tree → 𝔹
ordered leaf = tt
ordered (node l x r) = all-keys (λ k → k < x) l && all-keys (λ k → x ≤ k) r && ordered l && ordered r

goal : (xs : 𝕃 ℕ) → perm xs satisfy (λ ys → ordered (foldr store leaf ys)) ≡ tt
goal = ?
