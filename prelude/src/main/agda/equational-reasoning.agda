-- Chains of equations: `begin a ≡⟨ p ⟩ b ≡⟨⟩ c ∎` proves a ≡ c, if p proves a ≡ b and b computes
-- to the same as c.
module equational-reasoning where

open import eq

-- Looser than every operator on values, so that the terms of a chain need no parentheses.
infix -3 begin_
infixr -2 _≡⟨_⟩_ _≡˘⟨_⟩_ _≡⟨⟩_
infix -1 _∎

begin_ : ∀ {ℓ} {A : Set ℓ} {x y : A} → x ≡ y → x ≡ y
begin chain = chain

_≡⟨_⟩_ : ∀ {ℓ} {A : Set ℓ} (x : A) {y z : A} → x ≡ y → y ≡ z → x ≡ z
_ ≡⟨ link ⟩ rest = trans link rest

-- A link whose proof goes from right to left.
_≡˘⟨_⟩_ : ∀ {ℓ} {A : Set ℓ} (x : A) {y z : A} → y ≡ x → y ≡ z → x ≡ z
_ ≡˘⟨ link ⟩ rest = trans (sym link) rest

_≡⟨⟩_ : ∀ {ℓ} {A : Set ℓ} (x : A) {y : A} → x ≡ y → x ≡ y
_ ≡⟨⟩ rest = rest

_∎ : ∀ {ℓ} {A : Set ℓ} (x : A) → x ≡ x
_ ∎ = refl
