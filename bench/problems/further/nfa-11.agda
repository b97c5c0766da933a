-- A map of states that respects moves respects runs.
module nfa-11 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

run : {S : Set} → (S → 𝔹 → ND S) → 𝕃 𝔹 → S → ND S
run δ [] s = Val s
run δ (c :: w) s = run δ w *$* δ s c

goal : {S T : Set} (δ : S → 𝔹 → ND S) (ε : T → 𝔹 → ND T) (h : S → T)
  → ((s t : S) (c : 𝔹) → t ∈ δ s c → h t ∈ ε (h s) c)
  → (w : 𝕃 𝔹) (s t : S) → t ∈ run δ w s → h t ∈ run ε w (h s)
goal = ?
