-- Disjoint unions and disjunction.
module sum where

open import bool
open import eq
open import level

infixr 0 _⊎_ _∨_
infix 5 error⊎_

data _⊎_ {ℓ ℓ'} (A : Set ℓ) (B : Set ℓ') : Set (ℓ ⊔ ℓ') where
  inj₁ : (x : A) → A ⊎ B
  inj₂ : (y : B) → A ⊎ B

_∨_ : ∀ {ℓ ℓ'} (A : Set ℓ) (B : Set ℓ') → Set (ℓ ⊔ ℓ')
_∨_ = _⊎_

-- A ⊎ B as a computation that gives a B or stops with an error in A.
return⊎ : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} → B → A ⊎ B
return⊎ value = inj₂ value

error⊎_ : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} → A → A ⊎ B
error⊎ problem = inj₁ problem

_≫=⊎_ : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} {C : Set (ℓ ⊔ ℓ')} → A ⊎ B → (B → A ⊎ C) → A ⊎ C
inj₁ problem ≫=⊎ _ = inj₁ problem
inj₂ value ≫=⊎ next = next value

extract-inj₁≡ : ∀ {ℓ} {ℓ'} {A : Set ℓ} {B : Set ℓ'} {a a' : A} → inj₁ {B = B} a ≡ inj₁ a' → a ≡ a'
extract-inj₁≡ refl = refl

extract-inj₂≡ : ∀ {ℓ} {ℓ'} {A : Set ℓ} {B : Set ℓ'} {b b' : B} → inj₂ {A = A} b ≡ inj₂ b' → b ≡ b'
extract-inj₂≡ refl = refl

-- The equality test on a union, from tests on its sides.
=⊎ : ∀ {ℓ} {ℓ'} {A : Set ℓ} {B : Set ℓ'} → (A → A → 𝔹) → (B → B → 𝔹) → A ⊎ B → A ⊎ B → 𝔹
=⊎ same₁ _ (inj₁ x) (inj₁ y) = same₁ x y
=⊎ _ same₂ (inj₂ x) (inj₂ y) = same₂ x y
=⊎ _ _ _ _ = ff

=⊎-to-≡ : ∀ {ℓ} {ℓ'} {A : Set ℓ} {B : Set ℓ'} → (_eqa_ : A → A → 𝔹) → (_eqb_ : B → B → 𝔹)
  → ((a a' : A) → (a eqa a' ≡ tt) → a ≡ a') → ((b b' : B) → (b eqb b' ≡ tt) → b ≡ b')
  → (x y : A ⊎ B) → =⊎ _eqa_ _eqb_ x y ≡ tt → x ≡ y
=⊎-to-≡ _ _ sound₁ _ (inj₁ x) (inj₁ y) same = cong inj₁ (sound₁ x y same)
=⊎-to-≡ _ _ _ _ (inj₁ _) (inj₂ _) ()
=⊎-to-≡ _ _ _ _ (inj₂ _) (inj₁ _) ()
=⊎-to-≡ _ _ _ sound₂ (inj₂ x) (inj₂ y) same = cong inj₂ (sound₂ x y same)

≡⊎-to-= : ∀ {ℓ} {ℓ'} {A : Set ℓ} {B : Set ℓ'} → (_eqa_ : A → A → 𝔹) → (_eqb_ : B → B → 𝔹)
  → ((a a' : A) → a ≡ a' → a eqa a' ≡ tt) → ((b b' : B) → b ≡ b' → b eqb b' ≡ tt) → (x y : A ⊎ B)
  → x ≡ y → =⊎ _eqa_ _eqb_ x y ≡ tt
≡⊎-to-= _ _ complete₁ _ (inj₁ x) _ refl = complete₁ x x refl
≡⊎-to-= _ _ _ complete₂ (inj₂ y) _ refl = complete₂ y y refl
