-- A run of an automaton is matched by a run of one that simulates it.
module nfa-21 where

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

goal : {S T : Set} (δ : S → 𝔹 → ND S) (γ : T → 𝔹 → ND T) (h : S → T)
  → ((a b : S) (c : 𝔹) → b ∈ δ a c → h b ∈ γ (h a) c)
  → (w : 𝕃 𝔹) (s t : S) → t ∈ run δ w s → h t ∈ run γ w (h s)
goal = ?
