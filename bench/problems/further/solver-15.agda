-- Every amount from eight on can be paid in threes and fives.
module solver-15 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

pay : ℕ → ℕ → ND (𝕃 ℕ)
pay _ zero = Val []
pay zero (suc _) = Fail
pay (suc k) (suc n) = coin 3 ?? coin 5
  where
  coin : ℕ → ND (𝕃 ℕ)
  coin c = if c ≤ suc n then (_::_ c) $* pay k (suc n ∸ c) else Fail

goal : (n : ℕ) → 8 ≤ n ≡ tt → eventually ((λ _ → tt) $* pay n n) ≡ tt
goal = ?
