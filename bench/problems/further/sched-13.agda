-- Peterson's algorithm gives mutual exclusion under every schedule.
module sched-13 where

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

-- The places of the threads tt and ff, and whose turn it is.
data World : Set where
  world : Place → Place → 𝔹 → World

wants : Place → 𝔹
wants idle = ff
wants _ = tt

move : 𝔹 → Place → Place → 𝔹 → Place × 𝔹
move me idle other turn = flagged , turn
move me flagged other turn = waiting , ~ me
move me waiting other turn = (if wants other && (turn xor me) then waiting else inside) , turn
move me inside other turn = idle , turn

tick : World → ND World
tick (world p q t) =
  Val (world (fst (move tt p q t)) q (snd (move tt p q t))) ?? Val (world p (fst (move ff q p t)) (snd (move ff q p t)))

exclusive : World → 𝔹
exclusive (world inside inside _) = ff
exclusive _ = tt

goal : (n : ℕ) (t : 𝔹) → iterate tick n (world idle idle t) satisfy exclusive ≡ tt
goal = ?
