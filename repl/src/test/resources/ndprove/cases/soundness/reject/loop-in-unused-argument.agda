-- A call counts although its result is thrown away.
-- reject: termination
module loop-in-unused-argument where

open import basics

ignore : ⊥ → ℕ
ignore _ = 0

absurd : ⊥
absurd = helper (ignore absurd)
  where
    helper : ℕ → ⊥
    helper _ = absurd
