-- Adding odd numbers, one or two at a time, gives the square.
module loop-15 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

squared : ℕ → ND ℕ
squared n = go n 1 0
  where
  go : ℕ → ℕ → ℕ → ND ℕ
  go zero odd acc = Val acc
  go (suc zero) odd acc = Val (acc + odd)
  go (suc (suc k)) odd acc = go (suc k) (2 + odd) (acc + odd) ?? go k (4 + odd) (2 + acc + odd + odd)

goal : (n : ℕ) → always ((λ s → s =ℕ n * n) $* squared n) ≡ tt
goal = ?
