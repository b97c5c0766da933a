-- The mirror image of a result of pushing at either end is a result too.
module loop-22 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

either-end : 𝕃 ℕ → ND (𝕃 ℕ)
either-end xs = go xs []
  where
  go : 𝕃 ℕ → 𝕃 ℕ → ND (𝕃 ℕ)
  go [] deque = Val deque
  go (y :: ys) deque = go ys (y :: deque) ?? go ys (deque ++ y :: [])

goal : (xs ys : 𝕃 ℕ) → ys ∈ either-end xs → reverse ys ∈ either-end xs
goal = ?
