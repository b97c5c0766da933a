-- An argument that a clause uses is compared.
-- reject: type
module used-argument-matters where

open import basics

pick : 𝔹 → ℕ → ℕ
pick tt n = n
pick ff _ = 0

any-number : (b : 𝔹) (m n : ℕ) → pick b m ≡ pick b n
any-number b m n = refl
