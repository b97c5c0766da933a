-- Lemmas about optional values.
module maybe-thms where

open import eq
open import maybe
open import product
open import sum

maybe-dec : ∀ {ℓ} {A : Set ℓ} (x : maybe A) → x ≡ nothing ∨ Σ A (λ a → x ≡ just a)
maybe-dec (just value) = inj₂ (value , refl)
maybe-dec nothing = inj₁ refl
