-- Payments that are covered all go through, under every schedule.
module sched-24 where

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

total : 𝕃 ℕ → ℕ
total [] = 0
total (x :: xs) = x + total xs

goal : (xs ys zs : 𝕃 ℕ) (a b : ℕ) → total xs + total ys ≤ a ≡ tt → zs ∈ shuffle xs ys
  → snd (settle (map forth zs) (a , b)) ≡ b + total xs + total ys
goal = ?
