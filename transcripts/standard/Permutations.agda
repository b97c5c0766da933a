-- The paper's permutations, on the lists of Agda's standard library.
module Permutations where

open import Data.Bool using (Bool; true; false)
open import Data.List
open import Data.List.Relation.Binary.Permutation.Propositional
  using (_↭_; ↭-refl; ↭-trans; prep; swap)
open import Data.Nat
open import Relation.Binary.PropositionalEquality using (_≡_; refl; sym; trans; cong)
open import standard.nondet

ndinsert : {A : Set} → A → List A → ND (List A)
ndinsert x [] = Val (x ∷ [])
ndinsert x (y ∷ ys) = Val (x ∷ y ∷ ys) ?? (y ∷_) $* ndinsert x ys

perm : {A : Set} → List A → ND (List A)
perm [] = Val []
perm (x ∷ xs) = ndinsert x *$* perm xs
