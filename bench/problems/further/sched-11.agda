-- Two semaphores keep a buffer within its capacity.
module sched-11 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

iterate : {A : Set} → (A → ND A) → ℕ → A → ND A
iterate f zero s = Val s
iterate f (suc n) s = iterate f n *$* f s

-- The free slots, the filled slots, and the buffer.
data World : Set where
  world : ℕ → ℕ → 𝕃 ℕ → World

produce consume : World → ND World
produce (world zero _ _) = Fail
produce (world (suc free) full items) = Val (world free (suc full) (items ++ full :: []))
consume (world _ zero _) = Fail
consume (world free (suc full) items) = Val (world (suc free) full (tail items))

goal : (n room : ℕ)
  → iterate (λ w → produce w ?? consume w) n (world room 0 []) satisfy (λ { (world _ _ items) → length items ≤ room }) ≡ tt
goal = ?
