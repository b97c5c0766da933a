-- The bracket grammar derives only well-bracketed words.
module parse-12 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

closes : ℕ → 𝕃 𝔹 → 𝔹
closes d [] = iszero d
closes d (tt :: w) = closes (suc d) w
closes zero (ff :: w) = ff
closes (suc d) (ff :: w) = closes d w

dyck : ℕ → ND (𝕃 𝔹)
dyck zero = Val []
dyck (suc n) = Val [] ?? apply-nd2 (λ u v → Val (tt :: u ++ ff :: v)) (dyck n) (dyck n)

goal : (n : ℕ) → dyck n satisfy closes 0 ≡ tt
goal = ?
