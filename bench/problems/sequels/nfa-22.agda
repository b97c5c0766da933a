-- Running on lists of states accepts the same words.
module nfa-22 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

run : {S : Set} → (S → 𝔹 → ND S) → 𝕃 𝔹 → S → ND S
run δ [] s = Val s
run δ (c :: w) s = run δ w *$* δ s c

run-all : {S : Set} → (S → 𝔹 → ND S) → 𝕃 𝔹 → 𝕃 S → 𝕃 S
run-all δ [] ss = ss
run-all δ (c :: w) ss = run-all δ w (concat (map (λ s → vals-of (δ s c)) ss))

goal : {S : Set} (δ : S → 𝔹 → ND S) (final : S → 𝔹) (w : 𝕃 𝔹) (s : S)
  → eventually (final $* run δ w s) ≡ list-any final (run-all δ w (s :: []))
goal = ?
