-- Drawing beans from the coffee can keeps the parity of the white ones.
module loop-11 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet
open import product

iterate : {A : Set} → (A → ND A) → ℕ → A → ND A
iterate f zero s = Val s
iterate f (suc n) s = iterate f n *$* f s

two-white two-black one-each : ℕ × ℕ → ND (ℕ × ℕ)
two-white (suc (suc w) , b) = Val (w , suc b)
two-white _ = Fail
two-black (w , suc (suc b)) = Val (w , suc b)
two-black _ = Fail
one-each (suc w , suc b) = Val (suc w , b)
one-each _ = Fail

draw : ℕ × ℕ → ND (ℕ × ℕ)
draw can = two-white can ?? two-black can ?? one-each can

goal : (n w b : ℕ) → iterate draw n (w , b) satisfy (λ { (v , _) → parity v iff parity w }) ≡ tt
goal = ?
