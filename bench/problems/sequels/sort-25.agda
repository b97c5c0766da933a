-- Swaps of neighbours can be undone by as many swaps.
module sort-25 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

swap-any : 𝕃 ℕ → ND (𝕃 ℕ)
swap-any [] = Val []
swap-any (x :: []) = Val (x :: [])
swap-any (x :: y :: ys) = Val (y :: x :: ys) ?? (_::_ x) $* swap-any (y :: ys)

iterate : {A : Set} → (A → ND A) → ℕ → A → ND A
iterate f zero s = Val s
iterate f (suc n) s = iterate f n *$* f s

goal : (n : ℕ) (xs ys : 𝕃 ℕ) → ys ∈ iterate swap-any n xs → xs ∈ iterate swap-any n ys
goal = ?
