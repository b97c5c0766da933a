-- Some interleaving of two sorted lists is sorted.
module shuffle-22 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

shuffle : {A : Set} → 𝕃 A → 𝕃 A → ND (𝕃 A)
shuffle [] ys = Val ys
shuffle (x :: xs) [] = Val (x :: xs)
shuffle (x :: xs) (y :: ys) = (_::_ x) $* shuffle xs (y :: ys) ?? (_::_ y) $* shuffle (x :: xs) ys

sorted : 𝕃 ℕ → 𝔹
sorted [] = tt
sorted (x :: []) = tt
sorted (x :: y :: ys) = x ≤ y && sorted (y :: ys)

goal : (xs ys : 𝕃 ℕ) → sorted xs ≡ tt → sorted ys ≡ tt → eventually (sorted $* shuffle xs ys) ≡ tt
goal = ?
