-- A hole counts although the term that holds it is dropped.
-- reject: unsolved
module hole-in-unused-let where

open import basics

fine : ℕ
fine = let unused : ⊥
           unused = ?
       in 0
