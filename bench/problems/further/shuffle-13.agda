-- Interleaving two well-bracketed words gives a well-bracketed word.
module shuffle-13 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

shuffle : {A : Set} → 𝕃 A → 𝕃 A → ND (𝕃 A)
shuffle [] ys = Val ys
shuffle (x :: xs) [] = Val (x :: xs)
shuffle (x :: xs) (y :: ys) = (_::_ x) $* shuffle xs (y :: ys) ?? (_::_ y) $* shuffle (x :: xs) ys

closes : ℕ → 𝕃 𝔹 → 𝔹
closes d [] = iszero d
closes d (tt :: w) = closes (suc d) w
closes zero (ff :: w) = ff
closes (suc d) (ff :: w) = closes d w

goal : (u v : 𝕃 𝔹) → closes 0 u ≡ tt → closes 0 v ≡ tt → shuffle u v satisfy closes 0 ≡ tt
goal = ?
