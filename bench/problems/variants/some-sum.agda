module some-sum where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

total : 𝕃 ℕ → ℕ
total [] = 0
total (x :: xs) = x + total xs
some : 𝕃 ℕ → ND ℕ
some xs = go 0 xs
  where
  go : ℕ → 𝕃 ℕ → ND ℕ
  go acc [] = Val acc
  go acc (y :: ys) = go acc ys ?? go (acc + y) ys

goal : (xs : 𝕃 ℕ) → some xs satisfy (λ s → s ≤ total xs) ≡ tt
goal = ?
