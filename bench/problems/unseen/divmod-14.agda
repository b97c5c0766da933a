-- A multiplication that may halve or count down gives the product.
module divmod-14 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

half : ℕ → ℕ
half (suc (suc n)) = suc (half n)
half _ = 0

multiply : ℕ → ℕ → ℕ → ℕ → ND ℕ
multiply _ zero b acc = Val acc
multiply zero (suc _) b acc = Fail
multiply (suc k) (suc a) b acc =
  multiply k a b (acc + b) ?? (if parity (suc a) then Fail else multiply k (half (suc a)) (b + b) acc)

goal : (k a b : ℕ) → multiply k a b 0 satisfy (λ p → p =ℕ a * b) ≡ tt
goal = ?
