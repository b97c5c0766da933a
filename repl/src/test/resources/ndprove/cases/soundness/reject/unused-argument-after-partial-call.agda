-- An argument past the clauses goes to the next place of the call on the right.
-- reject: type
module unused-argument-after-partial-call where

open import basics

second : ℕ → 𝔹 → 𝔹 → 𝔹
second zero a b = b
second (suc n) a b = second n a b

shift : ℕ → 𝔹 → 𝔹
shift zero = second zero tt
shift (suc n) = second n tt

wrong : (n : ℕ) → shift n tt ≡ shift n ff
wrong n = refl
