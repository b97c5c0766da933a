-- The number of dominoes with at most n pips a side.
module count-12 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

up-to : ℕ → ND ℕ
up-to zero = Val 0
up-to (suc n) = Val (suc n) ?? up-to n

domino : ℕ → ND (ℕ × ℕ)
domino n = (λ a → (λ b → a , b) $* up-to a) *$* up-to n

goal : (n : ℕ) → 2 * #vals (domino n) ≡ suc n * suc (suc n)
goal = ?
