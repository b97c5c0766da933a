-- A level is inferred where a maximum, or the size of a data type, leaves it one value.
module levels-from-bounds where

open import level

data Box A : Set where
  box : A → Box A

record Twin A B : Set where
  field
    first : A
    second : B

Left : ∀ {a b} → Set a → Set (a ⊔ b) → Set a
Left X Y = X

closed : Set₁
closed = Left Set Set₁

opened : ∀ {ℓ} → Set (lsuc ℓ)
opened {ℓ} = Left (Set ℓ) (Set (lsuc ℓ))
