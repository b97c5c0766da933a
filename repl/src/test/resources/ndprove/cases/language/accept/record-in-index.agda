-- Matching solves an index that is a field of a record variable.
module record-in-index where

open import basics

record Point : Set where
  field
    across down : ℕ

on-axis : (p : Point) → Point.across p ≡ 0 → Point.across p + 1 ≡ 1
on-axis p refl = refl
