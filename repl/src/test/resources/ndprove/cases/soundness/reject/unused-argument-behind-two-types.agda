-- A use reaches back through every type that depends on the argument.
-- reject: type
module unused-argument-behind-two-types where

open import basics

data Is : 𝔹 → Set where
  is : (b : 𝔹) → Is b

data Over : (b : 𝔹) → Is b → Set where
  over : (b : 𝔹) → Over b (is b)

peek : ℕ → (b : 𝔹) (i : Is b) → Over b i → 𝔹
peek zero _ _ (over c) = c
peek (suc n) b i o = peek n b i o

wrong : (n : ℕ) → peek n tt (is tt) (over tt) ≡ peek n ff (is ff) (over ff)
wrong n = refl
