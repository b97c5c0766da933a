-- Single steps of a proof as functions, for the places in the proofs of the search where a clause
-- could not say them by with or rewrite.
module inferences where

open import bool
open import empty
open import eq
open import list
open import nat
open import product

the : ∀ {ℓ} (A : Set ℓ) → A → A
the _ p = p

-- The second argument is an absurd λ.
impossible : ∀ {ℓ ℓ₁} {A : Set ℓ} {P : Set ℓ₁} → A → (A → P) → P
impossible p f = f p

tt-and-ff : {b : 𝔹} → b ≡ tt → b ≡ ff → ⊥
tt-and-ff refl ()

rewrite-goal : ∀ {ℓ ℓ₁} {A : Set ℓ} {x y : A} → x ≡ y → (P : A → Set ℓ₁) → P y → P x
rewrite-goal refl _ p = p

rewrite-fact : ∀ {ℓ ℓ₁} {A : Set ℓ} {x y : A} → x ≡ y → (P : A → Set ℓ₁) → P x → P y
rewrite-fact refl _ p = p

𝔹-cases : ∀ {ℓ} {P : Set ℓ} (x : 𝔹) → (x ≡ tt → P) → (x ≡ ff → P) → P
𝔹-cases tt branch _ = branch refl
𝔹-cases ff _ branch = branch refl

Σ-cases : ∀ {ℓ ℓ₁ ℓ'} {A : Set ℓ₁} {B : A → Set ℓ'} {P : Set ℓ} (x : Σ A B)
  → ((a : A) (b : B a) → x ≡ a , b → P) → P
Σ-cases (a , b) branch = branch a b refl

𝕃-cases : ∀ {ℓ ℓ₁} {A : Set ℓ₁} {P : Set ℓ} (x : 𝕃 A)
  → (x ≡ [] → P) → ((y : A) (xs : 𝕃 A) → x ≡ y :: xs → P) → P
𝕃-cases [] branch _ = branch refl
𝕃-cases (y :: xs) _ branch = branch y xs refl

Σ-inversion : ∀ {ℓ ℓ₁ ℓ'} {A : Set ℓ₁} {B : A → Set ℓ'} {P : Set ℓ}
  → Σ A B → ((a : A) → B a → P) → P
Σ-inversion (a , b) branch = branch a b

suc-injective : {n m : ℕ} → suc n ≡ suc m → n ≡ m
suc-injective refl = refl

::-injective₁ : ∀ {ℓ} {A : Set ℓ} {x : A} {xs : 𝕃 A} {y : A} {ys : 𝕃 A} → x :: xs ≡ y :: ys → x ≡ y
::-injective₁ refl = refl

::-injective₂ : ∀ {ℓ} {A : Set ℓ} {x : A} {xs : 𝕃 A} {y : A} {ys : 𝕃 A}
  → x :: xs ≡ y :: ys → xs ≡ ys
::-injective₂ refl = refl

,-injective₁ : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} {a : A} {b : B} {x : A} {y : B}
  → _≡_ {A = A × B} (a , b) (x , y) → a ≡ x
,-injective₁ refl = refl

,-injective₂ : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} {a : A} {b : B} {x : A} {y : B}
  → _≡_ {A = A × B} (a , b) (x , y) → b ≡ y
,-injective₂ refl = refl
