-- Under any schedule the first account gains at most what is ordered back.
module sched-23 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

shuffle : {A : Set} → 𝕃 A → 𝕃 A → ND (𝕃 A)
shuffle [] ys = Val ys
shuffle (x :: xs) [] = Val (x :: xs)
shuffle (x :: xs) (y :: ys) = (_::_ x) $* shuffle xs (y :: ys) ?? (_::_ y) $* shuffle (x :: xs) ys

data Order : Set where
  forth back : ℕ → Order

transfer : Order → ℕ × ℕ → ℕ × ℕ
transfer (forth n) (a , b) = if n ≤ a then (a ∸ n , b + n) else (a , b)
transfer (back n) (a , b) = if n ≤ b then (a + n , b ∸ n) else (a , b)

settle : 𝕃 Order → ℕ × ℕ → ℕ × ℕ
settle [] s = s
settle (o :: os) s = settle os (transfer o s)

refunds : 𝕃 Order → ℕ
refunds [] = 0
refunds (forth _ :: os) = refunds os
refunds (back n :: os) = n + refunds os

goal : (xs ys os : 𝕃 Order) (a b : ℕ) → os ∈ shuffle xs ys
  → fst (settle os (a , b)) ≤ a + refunds xs + refunds ys ≡ tt
goal = ?
