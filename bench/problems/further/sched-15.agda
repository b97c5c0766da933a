-- A ring of any size passes one token around.
module sched-15 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

iterate : {A : Set} → (A → ND A) → ℕ → A → ND A
iterate f zero s = Val s
iterate f (suc n) s = iterate f n *$* f s

pass : 𝕃 𝔹 → ND (𝕃 𝔹)
pass (a :: b :: ring) = (if a then Val (ff :: tt :: ring) else Fail) ?? (_::_ a) $* pass (b :: ring)
pass _ = Fail

turn : 𝕃 𝔹 → 𝕃 𝔹
turn [] = []
turn (a :: ring) = ring ++ a :: []

holders : 𝕃 𝔹 → ℕ
holders [] = 0
holders (a :: ring) = if a then suc (holders ring) else holders ring

goal : (n k : ℕ)
  → iterate (λ ring → pass ring ?? Val (turn ring)) n (tt :: repeat k ff) satisfy (λ ring → holders ring =ℕ 1) ≡ tt
goal = ?
