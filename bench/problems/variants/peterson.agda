module peterson where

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
  idle flagged waiting inside : Place
data World : Set where
  world : Place → Place → 𝔹 → World
wants : Place → 𝔹
wants idle = ff
wants _ = tt
first second : World → World
first (world idle q t) = world flagged q t
first (world flagged q _) = world waiting q ff
first (world waiting q t) = if wants q && ~ t then world waiting q t else world inside q t
first (world inside q t) = world idle q t
second (world p idle t) = world p flagged t
second (world p flagged _) = world p waiting tt
second (world p waiting t) = if wants p && t then world p waiting t else world p inside t
second (world p inside t) = world p idle t
run : 𝕃 𝔹 → World → World
run [] w = w
run (b :: bs) w = run bs (if b then first w else second w)
exclusive : World → 𝔹
exclusive (world inside inside _) = ff
exclusive _ = tt

goal : (bs : 𝕃 𝔹) → exclusive (run bs (world idle idle ff)) ≡ tt
goal = ?
