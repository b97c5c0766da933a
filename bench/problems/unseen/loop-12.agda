-- Two accumulators that share a sum between them add up to the total.
open import bool

module loop-12
  (Choice : Set)
  (choose : Choice → 𝔹)
  (lchoice : Choice → Choice)
  (rchoice : Choice → Choice)
  where

open import eq
open import list
open import nat

total : 𝕃 ℕ → ℕ
total [] = 0
total (x :: xs) = x + total xs

shared-sum : Choice → 𝕃 ℕ → ℕ
shared-sum plan xs = go plan xs 0 0
  where
  go : Choice → 𝕃 ℕ → ℕ → ℕ → ℕ
  go ch [] a b = a + b
  go ch (y :: ys) a b = if choose ch then go (lchoice ch) ys (a + y) b else go (rchoice ch) ys a (y + b)

goal : (ch : Choice) (xs : 𝕃 ℕ) → shared-sum ch xs ≡ total xs
goal = ?
