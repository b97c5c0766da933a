-- Local functions, loops, invariants and counting.
module systems where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

walk : ℕ → ND (ℕ × ℕ)
walk n = go n 0 0
  where
  go : ℕ → ℕ → ℕ → ND (ℕ × ℕ)
  go zero e u = Val (e , u)
  go (suc k) e u = go k (suc e) u ?? go k e (suc u)

walk-total : (n a b : ℕ) → (a , b) ∈ walk n → a + b ≡ n
walk-total = ?

deal : {A : Set} → 𝕃 A → ND (𝕃 A × 𝕃 A)
deal [] = Val ([] , [])
deal (x :: xs) = (λ { (l , r) → Val (x :: l , r) ?? Val (l , x :: r) }) *$* deal xs

deal-lengths : {A : Set} (xs l r : 𝕃 A) → (l , r) ∈ deal xs → length l + length r ≡ length xs
deal-lengths = ?

subsets : {A : Set} → 𝕃 A → ND (𝕃 A)
subsets [] = Val []
subsets (x :: xs) = (λ ys → Val ys ?? Val (x :: ys)) *$* subsets xs

subset-count : {A : Set} (xs : 𝕃 A) → #vals (subsets xs) ≡ 2 pow length xs
subset-count = ?

-- The function of the where has a name by now.
walk-east : (n a b : ℕ) → (a , b) ∈ walk n → a ≤ n ≡ tt
walk-east = ?

data Light : Set where
  red amber green broken : Light

next : Light → Light
next red = green
next green = amber
next amber = red
next broken = broken

data Crossing : Set where
  crossing : Light → Light → Crossing

run : 𝕃 𝔹 → Crossing → Crossing
run [] c = c
run (tt :: bs) (crossing p q) = run bs (crossing (next p) (next q))
run (ff :: bs) c = run bs c

safe : Crossing → 𝔹
safe (crossing green green) = ff
safe _ = tt

never-both : (bs : 𝕃 𝔹) → safe (run bs (crossing red green)) ≡ tt
never-both = ?
