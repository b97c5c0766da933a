-- The "set of values" encoding: a non-deterministic function gives the tree of all its results.
-- Definitions and statements are those of Antoy, Hanus and Libby, "Proving Non-Deterministic
-- Computations in Agda".
module examples.set-of-values where

open import bool
open import eq
open import examples.even-double
open import functions
open import list
open import nat
open import nat-thms
open import nondet
open import nondet-membership
open import nondet-thms

coin : ND 𝔹
coin = Val tt ?? Val ff

hInCoin : tt ∈ coin
hInCoin = left (Val tt) (Val ff) ndrefl

-- Call-time choice: double sees one value of eo n, never a mixture.

eo : ℕ → ND ℕ
eo n = Val n ?? Val (suc n)

even-double-eo-true : (n : ℕ) → always ((even ∘ double) $* eo n) ≡ tt
even-double-eo-true n = always-$* (even ∘ double) (eo n) even-double-true

-- A permutation has the length of the original.

ndinsert : {A : Set} → A → 𝕃 A → ND (𝕃 A)
ndinsert x [] = Val (x :: [])
ndinsert x (y :: ys) = Val (x :: y :: ys) ?? (_::_ y) $* ndinsert x ys

perm : {A : Set} → 𝕃 A → ND (𝕃 A)
perm [] = Val []
perm (x :: xs) = ndinsert x *$* perm xs

ndinsert-length : {A : Set} (x : A) (xs : 𝕃 A) (n : ℕ)
  → length xs =ℕ n ≡ tt → ndinsert x xs satisfy (λ ys → length ys =ℕ suc n) ≡ tt
ndinsert-length _ [] _ same = same
ndinsert-length _ (_ :: _) zero ()
ndinsert-length x (y :: ys) (suc n) same
  rewrite same | satisfy-$* (_::_ y) (ndinsert x ys) (λ zs → length zs =ℕ suc (suc n)) =
  ndinsert-length x ys n same

perm-length : {A : Set} (xs : 𝕃 A) → perm xs satisfy (λ ys → length ys =ℕ length xs) ≡ tt
perm-length [] = refl
perm-length (x :: xs) =
  satisfy-invariant (λ ys → length ys =ℕ length xs) (λ ys → length ys =ℕ suc (length xs))
    (ndinsert x) (perm xs) (perm-length xs) (λ ys → ndinsert-length x ys (length xs))

-- Insertion sort computes a permutation.

insert : ℕ → 𝕃 ℕ → 𝕃 ℕ
insert x [] = x :: []
insert x (y :: ys) = if x < y then x :: y :: ys else y :: insert x ys

sort : 𝕃 ℕ → 𝕃 ℕ
sort [] = []
sort (x :: xs) = insert x (sort xs)

ifIntro : {A : Set} (x : A) (y : A) (nx : ND A)
  → x ∈ nx → y ∈ nx → (c : 𝔹) → (if c then x else y) ∈ nx
ifIntro _ _ _ first _ tt = first
ifIntro _ _ _ _ second ff = second

insert=ndinsert : (y : ℕ) (xs : 𝕃 ℕ) → insert y xs ∈ ndinsert y xs
insert=ndinsert _ [] = ndrefl
insert=ndinsert y (x :: xs) = ifIntro _ _ _ here further (y < x)
  where
  here : y :: x :: xs ∈ ndinsert y (x :: xs)
  here = left _ _ ndrefl

  further : x :: insert y xs ∈ ndinsert y (x :: xs)
  further = right _ _ (∈-$* (_::_ x) (insert y xs) (ndinsert y xs) (insert=ndinsert y xs))

sortPerm : (xs : 𝕃 ℕ) → sort xs ∈ perm xs
sortPerm [] = ndrefl
sortPerm (x :: xs) =
  ∈-*$* (sort xs) (perm xs) (insert x) (ndinsert x) (sortPerm xs) (insert=ndinsert x (sort xs))
