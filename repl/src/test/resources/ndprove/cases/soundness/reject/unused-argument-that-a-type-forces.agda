-- An argument is used if the type of a used one depends on it.
-- reject: type
module unused-argument-that-a-type-forces where

open import basics

data Named : 𝔹 → Set where
  yes : Named tt
  no : Named ff

read : ℕ → (b : 𝔹) → Named b → 𝔹
read zero _ yes = tt
read zero _ no = ff
read (suc n) b named = read n b named

wrong : (n : ℕ) → read n tt yes ≡ read n ff no
wrong n = refl
