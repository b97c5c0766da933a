-- From every reachable state the first thread can be inside three ticks later, or sooner.
module sched-22 where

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

first-inside : World → 𝔹
first-inside (world inside _ _) = tt
first-inside _ = ff

goal : (n : ℕ) (w : World) → w ∈ iterate tick n (world idle idle ff)
  → eventually (first-inside $* iterate (λ v → Val v ?? tick v) 3 w) ≡ tt
goal = ?
