-- With fuel enough, every number has a numeral without the digit two.
module divmod-23 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

half : ℕ → ℕ
half (suc (suc n)) = suc (half n)
half _ = 0

digits : ℕ → ℕ → ND (𝕃 ℕ)
digits _ zero = Val []
digits zero (suc _) = Fail
digits (suc k) (suc n) =
  if parity n then (_::_ 0) $* digits k (half (suc n)) ?? (_::_ 2) $* digits k (half n) else (_::_ 1) $* digits k (half n)

goal : (k n : ℕ) → n ≤ k ≡ tt → eventually (list-all (λ d → d < 2) $* digits k n) ≡ tt
goal = ?
