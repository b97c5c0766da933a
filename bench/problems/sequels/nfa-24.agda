-- An automaton that guesses where two ones stand side by side.
module nfa-24 where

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

is-over : Phase → 𝔹
is-over over = tt
is-over _ = ff

spot : Phase → 𝔹 → ND Phase
spot waiting tt = Val waiting ?? Val seen
spot waiting ff = Val waiting
spot seen tt = Val over
spot seen ff = Fail
spot over _ = Val over

has-pair : 𝕃 𝔹 → 𝔹
has-pair [] = ff
has-pair (_ :: []) = ff
has-pair (a :: b :: w) = a && b || has-pair (b :: w)

goal : (w : 𝕃 𝔹) → accepts spot is-over waiting w ≡ has-pair w
goal = ?
