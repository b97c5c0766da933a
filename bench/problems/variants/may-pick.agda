module may-pick where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

pick : ℕ → 𝕃 ℕ → ND ℕ
pick x [] = Val x
pick x (y :: ys) = Val x ?? pick y ys

goal : (p : ℕ → 𝔹) (f : ℕ → ND ℕ) (x : ℕ) (xs : 𝕃 ℕ) → eventually (p $* f x) ≡ tt → eventually (p $* (f *$* pick x xs)) ≡ tt
goal = ?
