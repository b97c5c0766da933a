-- A variable under a function is no cycle.
-- reject: type
module cycle-under-function where

open import basics

refute : (n : ℕ) → n ≡ suc (pred n) → ⊥
refute n ()
