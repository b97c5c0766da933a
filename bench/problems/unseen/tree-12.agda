-- Every tree that is built over a list has that list as its keys.
module tree-12 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet
open import product

data Tree : Set where
  leaf : Tree
  node : Tree → ℕ → Tree → Tree

inorder : Tree → 𝕃 ℕ
inorder leaf = []
inorder (node l x r) = inorder l ++ x :: inorder r

cut : 𝕃 ℕ → ND (𝕃 ℕ × ℕ × 𝕃 ℕ)
cut [] = Fail
cut (x :: xs) = Val ([] , x , xs) ?? (λ { (l , y , r) → x :: l , y , r }) $* cut xs

build : ℕ → 𝕃 ℕ → ND Tree
build _ [] = Val leaf
build zero (_ :: _) = Fail
build (suc n) (x :: xs) = (λ { (l , y , r) → (λ a → node a y $* build n r) *$* build n l }) *$* cut (x :: xs)

goal : (n : ℕ) (xs : 𝕃 ℕ) (t : Tree) → t ∈ build n xs → inorder t ≡ xs
goal = ?
