-- An argument past the clauses reaches the right-hand side.
-- reject: type
module unused-argument-that-is-passed-on where

open import basics

choose : 𝔹 → ℕ → ℕ
choose tt = λ n → n
choose ff = λ _ → 0

same : (b : 𝔹) → choose b 0 ≡ choose b 1
same b = refl
