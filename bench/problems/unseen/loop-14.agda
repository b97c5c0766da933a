-- A queue of two stacks may refill its front at any time.
module loop-14 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

enqueue-all : {A : Set} → 𝕃 A → 𝕃 A × 𝕃 A → ND (𝕃 A × 𝕃 A)
enqueue-all [] q = Val q
enqueue-all (x :: xs) (front , back) =
  enqueue-all xs (front , x :: back) ?? enqueue-all xs (front ++ reverse back , x :: [])

contents : {A : Set} → 𝕃 A × 𝕃 A → 𝕃 A
contents (front , back) = front ++ reverse back

goal : {A : Set} (xs : 𝕃 A) (q : 𝕃 A × 𝕃 A) → q ∈ enqueue-all xs ([] , []) → contents q ≡ xs
goal = ?
