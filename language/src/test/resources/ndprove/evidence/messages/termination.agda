module termination where

open import base

climb : ℕ → ℕ
climb zero = zero
climb (suc height) = climb (suc (suc height))

outer : ℕ → ℕ
outer start = inner start
  where
    inner : ℕ → ℕ
    inner zero = 0
    inner (suc rest) = outer start
