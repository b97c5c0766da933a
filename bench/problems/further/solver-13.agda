-- No choice of items that fits is worth more than the knapsack recursion says.
module solver-13 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

total : 𝕃 ℕ → ℕ
total [] = 0
total (x :: xs) = x + total xs

subsets : {A : Set} → 𝕃 A → ND (𝕃 A)
subsets [] = Val []
subsets (x :: xs) = (_::_ x) $* subsets xs ?? subsets xs

best : 𝕃 (ℕ × ℕ) → ℕ → ℕ
best [] room = 0
best ((w , v) :: items) room =
  if w ≤ room then max (v + best items (room ∸ w)) (best items room) else best items room

goal : (items : 𝕃 (ℕ × ℕ)) (room : ℕ)
  → subsets items satisfy (λ s → total (map fst s) ≤ room imp total (map snd s) ≤ best items room) ≡ tt
goal = ?
