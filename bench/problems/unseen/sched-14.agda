-- A cache line is never modified in one cache while another holds it.
module sched-14 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

iterate : {A : Set} → (A → ND A) → ℕ → A → ND A
iterate f zero s = Val s
iterate f (suc n) s = iterate f n *$* f s

-- How many caches hold the line as invalid, as shared and as modified.
data Caches : Set where
  caches : ℕ → ℕ → ℕ → Caches

read-miss write-miss upgrade evict : Caches → ND Caches
read-miss (caches (suc i) s m) = Val (caches i (suc (s + m)) 0)
read-miss _ = Fail
write-miss (caches (suc i) s m) = Val (caches (i + s + m) 0 1)
write-miss _ = Fail
upgrade (caches i (suc s) m) = Val (caches (i + s) 0 (suc m))
upgrade _ = Fail
evict (caches i s (suc m)) = Val (caches (suc i) s m)
evict _ = Fail

tick : Caches → ND Caches
tick c = read-miss c ?? write-miss c ?? upgrade c ?? evict c

goal : (n k i s m : ℕ) → caches i s m ∈ iterate tick n (caches k 0 0) → m ≤ 1 ≡ tt
goal = ?
