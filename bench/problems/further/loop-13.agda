-- A walk on the integers stays within n of its start.
module loop-13 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet
open import curry.int

wander : ℕ → ℤ → ND ℤ
wander zero x = Val x
wander (suc n) x = wander n (x +ℤ pos 1) ?? wander n (x +ℤ negsuc 0)

goal : (n : ℕ) (x : ℤ) → wander n x satisfy (λ y → y ≤ℤ x +ℤ pos n && x ≤ℤ y +ℤ pos n) ≡ tt
goal = ?
