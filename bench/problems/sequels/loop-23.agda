-- A walk on a grid ends on the diagonal.
module loop-23 where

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
  go zero east north = Val (east , north)
  go (suc k) east north = go k (suc east) north ?? go k east (suc north)

goal : (n : ℕ) → walk n satisfy (λ { (east , north) → east + north =ℕ n }) ≡ tt
goal = ?
