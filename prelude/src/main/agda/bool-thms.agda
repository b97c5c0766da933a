-- The commonest lemmas about booleans; bool-thms2 has the rest.
module bool-thms where

open import bool
open import eq
open import sum

𝔹-contra : ff ≡ tt → ∀ {ℓ} {P : Set ℓ} → P
𝔹-contra ()

𝔹-dec : ∀ (b : 𝔹) → b ≡ tt ⊎ b ≡ ff
𝔹-dec tt = inj₁ refl
𝔹-dec ff = inj₂ refl

~~-elim : ∀ (b : 𝔹) → ~ ~ b ≡ b
~~-elim tt = refl
~~-elim ff = refl

-- Conjunction

&&-idem : ∀ {b} → b && b ≡ b
&&-idem {tt} = refl
&&-idem {ff} = refl

&&-ff : ∀ (b : 𝔹) → b && ff ≡ ff
&&-ff tt = refl
&&-ff ff = refl

&&-fst : {p1 p2 : 𝔹} → p1 && p2 ≡ tt → p1 ≡ tt
&&-fst {tt} _ = refl
&&-fst {ff} both = both

&&-snd : {p1 p2 : 𝔹} → p1 && p2 ≡ tt → p2 ≡ tt
&&-snd {tt} both = both
&&-snd {ff} ()

&&-combo : {p1 p2 : 𝔹} → p1 ≡ tt → p2 ≡ tt → p1 && p2 ≡ tt
&&-combo refl second = second

-- Disjunction

||-idem : ∀ {b} → b || b ≡ b
||-idem {tt} = refl
||-idem {ff} = refl

||-tt : ∀ (b : 𝔹) → b || tt ≡ tt
||-tt tt = refl
||-tt ff = refl

||≡ff₁ : ∀ {b1 b2} → b1 || b2 ≡ ff → ff ≡ b1
||≡ff₁ {tt} ()
||≡ff₁ {ff} _ = refl

||≡ff₂ : ∀ {b1 b2} → b1 || b2 ≡ ff → b2 ≡ ff
||≡ff₂ {tt} ()
||≡ff₂ {ff} neither = neither

||-split : ∀ {b b' : 𝔹} → b || b' ≡ tt → b ≡ tt ⊎ b' ≡ tt
||-split {tt} _ = inj₁ refl
||-split {ff} either = inj₂ either

||-cong₁ : ∀ {b1 b1' b2} → b1 ≡ b1' → b1 || b2 ≡ b1' || b2
||-cong₁ refl = refl

||-cong₂ : ∀ {b1 b2 b2'} → b2 ≡ b2' → b1 || b2 ≡ b1 || b2'
||-cong₂ refl = refl

-- Conditionals

ite-same : ∀ {ℓ} {A : Set ℓ} → ∀ (b : 𝔹) (x : A) → (if b then x else x) ≡ x
ite-same tt _ = refl
ite-same ff _ = refl

ite-arg : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} → (f : A → B) (b : 𝔹) (x y : A)
  → (f (if b then x else y)) ≡ (if b then f x else f y)
ite-arg _ tt _ _ = refl
ite-arg _ ff _ _ = refl
