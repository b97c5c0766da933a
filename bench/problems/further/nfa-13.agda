-- Following all states at once decides acceptance.
module nfa-13 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

run : {S : Set} → (S → 𝔹 → ND S) → 𝕃 𝔹 → S → ND S
run δ [] s = Val s
run δ (c :: w) s = run δ w *$* δ s c

accepts : {S : Set} → (S → 𝔹 → ND S) → (S → 𝔹) → S → 𝕃 𝔹 → 𝔹
accepts δ final s w = eventually (final $* run δ w s)

successors : {S : Set} → (S → 𝔹 → ND S) → 𝔹 → 𝕃 S → 𝕃 S
successors δ c [] = []
successors δ c (s :: ss) = vals-of (δ s c) ++ successors δ c ss

frontier : {S : Set} → (S → 𝔹 → ND S) → 𝕃 𝔹 → 𝕃 S → 𝕃 S
frontier δ [] ss = ss
frontier δ (c :: w) ss = frontier δ w (successors δ c ss)

goal : {S : Set} (δ : S → 𝔹 → ND S) (final : S → 𝔹) (s : S) (w : 𝕃 𝔹)
  → list-any final (frontier δ w (s :: [])) ≡ accepts δ final s w
goal = ?
