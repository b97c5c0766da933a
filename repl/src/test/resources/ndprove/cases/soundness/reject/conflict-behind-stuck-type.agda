-- An equation between values waits for the one between their types.
-- reject: type
module conflict-behind-stuck-type where

open import basics

data Tag : (A : Set) → A → Set₁ where
  yes : Tag 𝔹 tt

refute : (F : ℕ → Set) (x : F 0) → Tag (F 0) x → ⊥
refute F x ()
