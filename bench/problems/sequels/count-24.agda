-- The number of sublists of a given length.
module count-24 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

binomial : ℕ → ℕ → ℕ
binomial _ zero = 1
binomial zero (suc _) = 0
binomial (suc n) (suc k) = binomial n k + binomial n (suc k)

sublist : {A : Set} → 𝕃 A → ND (𝕃 A)
sublist [] = Val []
sublist (x :: xs) = (_::_ x) $* sublist xs ?? sublist xs

goal : {A : Set} (k : ℕ) (xs : 𝕃 A)
  → length (filter (λ ys → length ys =ℕ k) (vals-of (sublist xs))) ≡ binomial (length xs) k
goal = ?
