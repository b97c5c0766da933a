-- A forced argument is no larger than what it is forced to be.
-- reject: termination
module loop-through-dot-pattern where

open import basics

spin : (m n : ℕ) → m ≡ suc n → ⊥
spin .(suc n) n refl = spin (suc n) n refl
