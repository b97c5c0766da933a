-- No way of giving jobs to two machines ends before half of the work is done.
open import bool

module sched-12
  (Choice : Set)
  (choose : Choice → 𝔹)
  (lchoice : Choice → Choice)
  (rchoice : Choice → Choice)
  where

open import eq
open import list
open import nat

total : 𝕃 ℕ → ℕ
total [] = 0
total (x :: xs) = x + total xs

makespan : Choice → 𝕃 ℕ → ℕ → ℕ → ℕ
makespan ch [] a b = max a b
makespan ch (j :: js) a b =
  if choose ch then makespan (lchoice ch) js (j + a) b else makespan (rchoice ch) js a (j + b)

goal : (ch : Choice) (jobs : 𝕃 ℕ) → total jobs ≤ 2 * makespan ch jobs 0 0 ≡ tt
goal = ?
