-- Lemmas about pairs.
module product-thms where

open import eq
open import functions
open import level
open import product

-- `with keep e` splits on e and keeps the equation, as `with e in eq` does.
keep : ∀ {ℓ} {A : Set ℓ} → (x : A) → Σ A (λ y → x ≡ y)
keep value = value , refl

,inj : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} {a a' : A} {b b' : B} → a , b ≡ a' , b' → a ≡ a' ∧ b ≡ b'
,inj refl = refl , refl

eq-× : ∀ {ℓ₁ ℓ₂} {A : Set ℓ₁} {B : Set ℓ₂} {a a' : A} {b b' : B} → a ≡ a' → b ≡ b'
  → (a , b) ≡ (a' , b')
eq-× = cong2 _,_

eta-× : ∀ {ℓ₁ ℓ₂ ℓ₃} {A : Set ℓ₁} {B : Set ℓ₂} {C : Set ℓ₃} {h : A × B → C}
  → (extensionality {ℓ₁ ⊔ ℓ₂} {ℓ₃}) → (λ c → h (fst c , snd c)) ≡ h
eta-× {h = h} extensional = extensional (λ {pair} → rebuilt pair)
  where
  rebuilt : ∀ pair → h (fst pair , snd pair) ≡ h pair
  rebuilt (_ , _) = refl
