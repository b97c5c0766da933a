-- A shift-reduce parser keeps the leaves in order, whenever it reduces.
module parse-14 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet
open import product

iterate : {A : Set} → (A → ND A) → ℕ → A → ND A
iterate f zero s = Val s
iterate f (suc n) s = iterate f n *$* f s

data Parse : Set where
  word : ℕ → Parse
  phrase : Parse → Parse → Parse

leaves : Parse → 𝕃 ℕ
leaves (word n) = n :: []
leaves (phrase a b) = leaves a ++ leaves b

shift reduce : 𝕃 Parse × 𝕃 ℕ → ND (𝕃 Parse × 𝕃 ℕ)
shift (stack , []) = Fail
shift (stack , n :: input) = Val (word n :: stack , input)
reduce (b :: a :: stack , input) = Val (phrase a b :: stack , input)
reduce _ = Fail

goal : (n : ℕ) (input : 𝕃 ℕ) (p : Parse)
  → (p :: [] , []) ∈ iterate (λ s → shift s ?? reduce s) n ([] , input) → leaves p ≡ input
goal = ?
