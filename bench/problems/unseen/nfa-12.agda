-- An automaton that guesses where two ones stand side by side.
module nfa-12 where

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

data Phase : Set where
  before between after : Phase

guess : Phase → 𝔹 → ND Phase
guess before c = Val before ?? (if c then Val between else Fail)
guess between c = if c then Val after else Fail
guess after _ = Val after

has-pair : 𝕃 𝔹 → 𝔹
has-pair (a :: b :: w) = a && b || has-pair (b :: w)
has-pair _ = ff

goal : (w : 𝕃 𝔹) → accepts guess (λ { after → tt ; _ → ff }) before w ≡ has-pair w
goal = ?
