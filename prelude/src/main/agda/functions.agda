-- Composition, identity and isomorphisms.
module functions where

open import eq
open import level

id : ∀ {ℓ} {A : Set ℓ} → A → A
id a = a

_∘_ : ∀ {ℓ ℓ' ℓ''} {A : Set ℓ} {B : Set ℓ'} {C : Set ℓ''} → (B → C) → (A → B) → (A → C)
outer ∘ inner = λ x → outer (inner x)

∘-assoc : ∀ {ℓ ℓ' ℓ'' ℓ'''} {A : Set ℓ} {B : Set ℓ'} {C : Set ℓ''} {D : Set ℓ'''} (f : C → D)
  (g : B → C) (h : A → B) → (f ∘ g) ∘ h ≡ f ∘ (g ∘ h)
∘-assoc _ _ _ = refl

∘-id : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} (f : A → B) → f ∘ id ≡ f
∘-id _ = refl

id-∘ : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} (f : A → B) → id ∘ f ≡ f
id-∘ _ = refl

-- The statement that pointwise equal functions are equal. It has no proof; take it as an argument.
extensionality : {ℓ₁ ℓ₂ : Level} → Set (lsuc ℓ₁ ⊔ lsuc ℓ₂)
extensionality {ℓ₁} {ℓ₂} =
  ∀ {A : Set ℓ₁} {B : Set ℓ₂} {f g : A → B} → (∀ {a : A} → f a ≡ g a) → f ≡ g

record Iso {ℓ₁ ℓ₂ : Level} (A : Set ℓ₁) (B : Set ℓ₂) : Set (ℓ₁ ⊔ ℓ₂) where
  constructor isIso
  field
    l-inv : A → B
    r-inv : B → A
    l-cancel : r-inv ∘ l-inv ≡ id
    r-cancel : l-inv ∘ r-inv ≡ id
