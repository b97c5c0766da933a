-- Each call shrinks one argument and grows the other.
-- reject: termination
module loop-by-swapping where

open import basics

spin : ℕ → ℕ → ⊥
spin zero n = spin (suc n) zero
spin (suc m) n = spin m (suc n)
