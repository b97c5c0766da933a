-- Inequality as a proposition.
module neq where

open import eq
open import negation

infix 4 _≢_

_≢_ : ∀ {ℓ} {A : Set ℓ} → A → A → Set ℓ
a ≢ b = ¬ (a ≡ b)
