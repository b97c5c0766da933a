-- The lock is never held while both threads are outside.
module sched-21 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

iterate : {A : Set} → (A → ND A) → ℕ → A → ND A
iterate f zero s = Val s
iterate f (suc n) s = iterate f n *$* f s

data Place : Set where
  idle trying inside : Place

data World : Set where
  world : Place → Place → 𝔹 → World

move : Place → 𝔹 → Place × 𝔹
move idle locked = trying , locked
move trying tt = trying , tt
move trying ff = inside , tt
move inside _ = idle , ff

tick : World → ND World
tick (world p q l) =
  Val (world (fst (move p l)) q (snd (move p l))) ?? Val (world p (fst (move q l)) (snd (move q l)))

is-inside : Place → 𝔹
is-inside inside = tt
is-inside _ = ff

goal : (n : ℕ) → iterate tick n (world idle idle ff) satisfy (λ { (world p q l) → l imp is-inside p || is-inside q }) ≡ tt
goal = ?
