-- The number of committees of k members.
module count-13 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

committee : {A : Set} → ℕ → 𝕃 A → ND (𝕃 A)
committee k xs = go k xs []
  where
  go : {B : Set} → ℕ → 𝕃 B → 𝕃 B → ND (𝕃 B)
  go zero _ chosen = Val (reverse chosen)
  go (suc _) [] _ = Fail
  go (suc j) (y :: ys) chosen = go j ys (y :: chosen) ?? go (suc j) ys chosen

binomial : ℕ → ℕ → ℕ
binomial _ zero = 1
binomial zero (suc _) = 0
binomial (suc n) (suc k) = binomial n k + binomial n (suc k)

goal : {A : Set} (k : ℕ) (xs : 𝕃 A) → length (vals-of (committee k xs)) ≡ binomial (length xs) k
goal = ?
