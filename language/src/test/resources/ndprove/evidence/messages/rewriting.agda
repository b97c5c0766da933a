module rewriting where

open import base

idle : ∀ m n → m + 1 ≡ n → m ≡ m
idle m n p rewrite refl {x = m * m} = refl
