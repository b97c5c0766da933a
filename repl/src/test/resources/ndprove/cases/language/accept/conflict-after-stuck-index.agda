-- A later index may rule a case out although an earlier one is stuck.
module conflict-after-stuck-index where

open import basics

data Code : Set → Set₁ where
  number : Code ℕ
  function : Code (ℕ → ℕ)

data Sample : (A : Set) → Code A → Set₁ where
  seven : Sample ℕ number
  successor : Sample (ℕ → ℕ) function

value : Sample ℕ number → ℕ
value seven = 7
