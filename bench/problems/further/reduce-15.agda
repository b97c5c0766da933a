-- Cancelling equal neighbours in any order keeps the normal form.
module reduce-15 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

iterate : {A : Set} → (A → ND A) → ℕ → A → ND A
iterate f zero s = Val s
iterate f (suc n) s = iterate f n *$* f s

cancel : 𝕃 ℕ → ND (𝕃 ℕ)
cancel (x :: y :: w) = (if x =ℕ y then Val w else Fail) ?? (_::_ x) $* cancel (y :: w)
cancel _ = Fail

attach : ℕ → 𝕃 ℕ → 𝕃 ℕ
attach x [] = x :: []
attach x (y :: w) = if x =ℕ y then w else x :: y :: w

normal : 𝕃 ℕ → 𝕃 ℕ
normal [] = []
normal (x :: w) = attach x (normal w)

goal : (n : ℕ) (u v : 𝕃 ℕ) → v ∈ iterate cancel n u → normal v ≡ normal u
goal = ?
