-- A numeral is as large as the constructors that it stands for.
-- reject: termination
module loop-between-numerals where

open import basics

spin : ℕ → ⊥
spin 0 = spin 2
spin 1 = spin 0
spin (suc (suc n)) = spin (suc n)
