-- Passing an argument on in another place is a use of it.
-- reject: type
module unused-argument-that-changes-places where

open import basics

rotate : ℕ → 𝔹 → 𝔹 → 𝔹 → 𝔹
rotate zero a b c = a
rotate (suc n) a b c = rotate n b c a

wrong : (n : ℕ) → rotate n tt tt tt ≡ rotate n tt tt ff
wrong n = refl
