-- A record pattern uses its argument, although it never waits for it.
-- reject: type
module unused-argument-matched-by-eta where

open import basics

record Box : Set where
  constructor box
  field content : 𝔹

peek : ℕ → Box → 𝔹
peek zero (box b) = b
peek (suc n) x = peek n x

wrong : (n : ℕ) → peek n (box tt) ≡ peek n (box ff)
wrong n = refl
