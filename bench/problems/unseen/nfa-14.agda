-- The product automaton can follow a run of each factor.
module nfa-14 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet
open import product

run : {S : Set} → (S → 𝔹 → ND S) → 𝕃 𝔹 → S → ND S
run δ [] s = Val s
run δ (c :: w) s = run δ w *$* δ s c

both : {S T : Set} → (S → 𝔹 → ND S) → (T → 𝔹 → ND T) → S × T → 𝔹 → ND (S × T)
both δ ε (s , t) c = (λ u → (λ v → u , v) $* ε t c) *$* δ s c

goal : {S T : Set} (δ : S → 𝔹 → ND S) (ε : T → 𝔹 → ND T) (w : 𝕃 𝔹) (s u : S) (t v : T)
  → u ∈ run δ w s → v ∈ run ε w t → (u , v) ∈ run (both δ ε) w (s , t)
goal = ?
