-- A local definition is checked although nothing uses it.
-- reject: termination
module loop-in-unused-where where

open import basics

fine : ℕ
fine = 0
  where
    absurd : ⊥
    absurd = absurd
