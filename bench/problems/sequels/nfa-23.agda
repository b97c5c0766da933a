-- Guessing the last symbol but one agrees with a shift register.
module nfa-23 where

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
  waiting seen over : Phase

guess : Phase → 𝔹 → ND Phase
guess waiting tt = Val waiting ?? Val seen
guess waiting ff = Val waiting
guess seen _ = Val over
guess over _ = Fail

is-over : Phase → 𝔹
is-over over = tt
is-over _ = ff

register : 𝕃 𝔹 → 𝔹
register w = go ff ff w
  where
  go : 𝔹 → 𝔹 → 𝕃 𝔹 → 𝔹
  go older newer [] = older
  go older newer (c :: cs) = go newer c cs

goal : (w : 𝕃 𝔹) → accepts guess is-over waiting w ≡ register w
goal = ?
