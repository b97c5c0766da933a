module buffer where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

iterate : {A : Set} → (A → ND A) → ℕ → A → ND A
iterate f zero s = Val s
iterate f (suc n) s = iterate f n *$* f s
data Plant : Set where
  plant : ℕ → ℕ → ℕ → Plant
produce consume : Plant → Plant
produce (plant p b c) = if b < 3 then plant (suc p) (suc b) c else plant p b c
consume (plant p zero c) = plant p zero c
consume (plant p (suc b) c) = plant p b (suc c)
tick : Plant → ND Plant
tick s = Val (produce s) ?? Val (consume s)
fine : Plant → 𝔹
fine (plant p _ c) = c ≤ p && p ≤ c + 3

goal : (n : ℕ) → iterate tick n (plant 0 0 0) satisfy fine ≡ tt
goal = ?
