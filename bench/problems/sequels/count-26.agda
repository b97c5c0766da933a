-- The number of codes with a bound of its own for each place.
module count-26 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

up-to : ℕ → ND ℕ
up-to zero = Val 0
up-to (suc n) = Val (suc n) ?? up-to n

mixed : 𝕃 ℕ → ND (𝕃 ℕ)
mixed [] = Val []
mixed (k :: ks) = (λ ds → (λ d → d :: ds) $* up-to k) *$* mixed ks

goal : (ks : 𝕃 ℕ) → #vals (mixed ks) ≡ foldr (λ k n → suc k * n) 1 ks
goal = ?
