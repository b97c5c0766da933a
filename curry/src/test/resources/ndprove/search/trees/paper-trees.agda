-- The paper's theorems about sets of values, from the definitions and the general lemmas alone.
module paper-trees where

open import bool
open import eq
open import functions
open import list
open import nat
open import nondet
open import nondet-thms

ndinsert : {A : Set} → A → 𝕃 A → ND (𝕃 A)
ndinsert x [] = Val (x :: [])
ndinsert x (y :: ys) = Val (x :: y :: ys) ?? (_::_ y) $* ndinsert x ys

perm : {A : Set} → 𝕃 A → ND (𝕃 A)
perm [] = Val []
perm (x :: xs) = ndinsert x *$* perm xs

insert : ℕ → 𝕃 ℕ → 𝕃 ℕ
insert x [] = x :: []
insert x (y :: ys) = if x < y then x :: y :: ys else y :: insert x ys

sort : 𝕃 ℕ → 𝕃 ℕ
sort [] = []
sort (x :: xs) = insert x (sort xs)

double : ℕ → ℕ
double x = x + x

even : ℕ → 𝔹
even zero = tt
even (suc zero) = ff
even (suc (suc x)) = even x

eo : ℕ → ND ℕ
eo n = Val n ?? Val (suc n)

sortPerm : (xs : 𝕃 ℕ) → sort xs ∈ perm xs
sortPerm = ?

insert=ndinsert : (y : ℕ) (xs : 𝕃 ℕ) → insert y xs ∈ ndinsert y xs
insert=ndinsert = ?

perm-length : {A : Set} (xs : 𝕃 A) → perm xs satisfy (λ ys → length ys =ℕ length xs) ≡ tt
perm-length = ?

even-double-eo-true : (n : ℕ) → always ((even ∘ double) $* eo n) ≡ tt
even-double-eo-true = ?
