module scope where

open import base

misspelt : 𝕃 ℕ → ℕ
misspelt xs = lenght xs

not-imported : ∀ n → n + 0 ≡ n
not-imported n = +-zero n

other-library : ℕ → 𝕃 ℕ
other-library x = x ∷ []

no-spaces : ℕ → ℕ
no-spaces x = x+1

unbound-type : A → A
unbound-type x = x
