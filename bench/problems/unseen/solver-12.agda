-- Pruning by the room that is left loses no packing that fits.
module solver-12 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

total : 𝕃 ℕ → ℕ
total [] = 0
total (x :: xs) = x + total xs

subsets : {A : Set} → 𝕃 A → ND (𝕃 A)
subsets [] = Val []
subsets (x :: xs) = (_::_ x) $* subsets xs ?? subsets xs

pack : 𝕃 ℕ → ℕ → ND (𝕃 ℕ)
pack [] room = Val []
pack (x :: xs) room = (if room < x then Fail else (_::_ x) $* pack xs (room ∸ x)) ?? pack xs room

goal : (xs ys : 𝕃 ℕ) (room : ℕ) → ys ∈ subsets xs → total ys ≤ room ≡ tt → ys ∈ pack xs room
goal = ?
