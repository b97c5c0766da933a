-- A counter that may miss a one can stop at any number up to the true count.
module nfa-15 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

run : {S : Set} → (S → 𝔹 → ND S) → 𝕃 𝔹 → S → ND S
run δ [] s = Val s
run δ (c :: w) s = run δ w *$* δ s c

accepts : {S : Set} → (S → 𝔹 → ND S) → (S → 𝔹) → S → 𝕃 𝔹 → 𝔹
accepts δ final s w = eventually (final $* run δ w s)

lossy : ℕ → 𝔹 → ND ℕ
lossy n tt = Val (suc n) ?? Val n
lossy n ff = Val n

ones : 𝕃 𝔹 → ℕ
ones [] = 0
ones (b :: w) = if b then suc (ones w) else ones w

goal : (k : ℕ) (w : 𝕃 𝔹) → k ≤ ones w ≡ tt → accepts lossy (λ n → n =ℕ k) 0 w ≡ tt
goal = ?
