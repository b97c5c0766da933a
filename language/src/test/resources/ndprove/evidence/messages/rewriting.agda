module rewriting where

open import base

idle : ∀ m n → m + 1 ≡ n → m ≡ m
idle m n p rewrite refl {x = m * m} = refl

data Seen : ℕ → Set where
  seen : (n : ℕ) → Seen n

data Twice : (n : ℕ) → Seen n → Set where

witness : (n : ℕ) → Seen (n + n)
witness zero    = seen 0
witness (suc n) = seen _

ill-typed : (n : ℕ) → Twice (n + n) (witness n) → ℕ
ill-typed n t with n + n
... | m = t
