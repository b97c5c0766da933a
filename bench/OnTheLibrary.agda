-- A short proof whose check is mostly the reading of what it imports.
module OnTheLibrary where

open import Data.List
open import Data.List.Properties
open import Data.Nat
open import Data.Nat.Properties
open import Relation.Binary.PropositionalEquality

length-swap : (xs ys : List ℕ) → length (xs ++ reverse ys) ≡ length (ys ++ xs)
length-swap xs ys = begin
  length (xs ++ reverse ys)       ≡⟨ length-++ xs ⟩
  length xs + length (reverse ys) ≡⟨ cong (length xs +_) (length-reverse ys) ⟩
  length xs + length ys           ≡⟨ +-comm (length xs) _ ⟩
  length ys + length xs           ≡˘⟨ length-++ ys ⟩
  length (ys ++ xs)               ∎
  where open ≡-Reasoning

sum-grows : (xs ys : List ℕ) → sum xs ≤ sum (xs ++ ys)
sum-grows xs ys rewrite sum-++-commute xs ys = m≤m+n (sum xs) (sum ys)
