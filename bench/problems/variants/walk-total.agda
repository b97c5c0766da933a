module walk-total where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

walk : ℕ → ND (ℕ × ℕ)
walk n = go n 0 0
  where
  go : ℕ → ℕ → ℕ → ND (ℕ × ℕ)
  go zero e u = Val (e , u)
  go (suc k) e u = go k (suc e) u ?? go k e (suc u)

goal : (n a b : ℕ) → (a , b) ∈ walk n → a + b ≡ n
goal = ?
