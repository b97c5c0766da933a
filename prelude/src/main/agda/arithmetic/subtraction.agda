-- Subtraction that stops at zero. Import nat-thms to use these lemmas.
module arithmetic.subtraction where

open import arithmetic.algebra
open import arithmetic.order
open import bool
open import bool-thms
open import eq
open import nat
open import product

-- Equations

0∸ : ∀ {x : ℕ} → 0 ∸ x ≡ 0
0∸ {zero} = refl
0∸ {suc _} = refl

∸+ : ∀ {x y z : ℕ} → x ∸ (y + z) ≡ (x ∸ y) ∸ z
∸+ {_} {zero} = refl
∸+ {zero} {suc _} {z} = sym (0∸ {z})
∸+ {suc x} {suc y} {z} = ∸+ {x} {y} {z}

∸cancel : ∀ (x y z : ℕ) → (x + y) ∸ (x + z) ≡ y ∸ z
∸cancel zero _ _ = refl
∸cancel (suc x) y z = ∸cancel x y z

distribr*∸ : ∀ (x y z : ℕ) → (x ∸ y) * z ≡ x * z ∸ y * z
distribr*∸ _ zero _ = refl
distribr*∸ zero (suc y) z = sym (0∸ {suc y * z})
distribr*∸ (suc x) (suc y) z = trans (distribr*∸ x y z) (sym (∸cancel z (x * z) (y * z)))

∸+2 : ∀ {x y : ℕ} → y ≤ x ≡ tt → (x ∸ y) + y ≡ x
∸+2 {x} {zero} _ = +0 x
∸+2 {zero} {suc _} ()
∸+2 {suc x} {suc y} bound = trans (+suc (x ∸ y) y) (cong suc (∸+2 {x} {y} bound))

+∸1 : ∀ {x y : ℕ} → x < y ≡ tt → x + (y ∸ x) ≡ y
+∸1 {x} {y} less = trans (+comm x (y ∸ x)) (∸+2 {y} {x} (<≤ {x} {y} less))

∸eq-swap : ∀ {x y z : ℕ} → y ≤ x ≡ tt → z ≡ x ∸ y → z + y ≡ x
∸eq-swap {x} {y} bound refl = ∸+2 {x} {y} bound

-- Bounds

∸≤ : ∀ (x y : ℕ) → x ∸ y ≤ x ≡ tt
∸≤ x zero = ≤-refl x
∸≤ zero (suc _) = refl
∸≤ (suc x) (suc y) = ≤-suc-trans {x ∸ y} {x} (∸≤ x y)

∸<1 : ∀ {x y : ℕ} → x ∸ y < suc x ≡ tt
∸<1 {x} {y} = ≤<-trans {x ∸ y} {x} {suc x} (∸≤ x y) (<-suc x)

∸< : ∀ {x y : ℕ} → x =ℕ 0 ≡ ff → x ∸ (suc y) < x ≡ tt
∸< {zero} ()
∸< {suc x} {y} _ = ∸<1 {x} {y}

∸≤2 : ∀ (n x y : ℕ) → x ≤ suc n ≡ tt → y =ℕ 0 ≡ ff → x ∸ y ≤ n ≡ tt
∸≤2 _ _ zero _ ()
∸≤2 n zero (suc _) _ _ = 0-≤ n
∸≤2 n (suc x) (suc y) bound _ = ≤-trans {x ∸ y} {x} {n} (∸≤ x y) bound

<∸suc : ∀ {x y : ℕ} → (y < x ≡ tt) → Σ ℕ (λ n → x ∸ y ≡ suc n)
<∸suc {zero} {y} less = 𝔹-contra (trans (sym (<-0 y)) less)
<∸suc {suc x} {zero} _ = x , refl
<∸suc {suc x} {suc y} less = <∸suc {x} {y} less

<∸ : ∀ {x y : ℕ} → (y < x ≡ tt) → ((x ∸ y =ℕ 0) ≡ ff)
<∸ {x} {y} less with <∸suc {x} {y} less
... | _ , positive = cong (λ n → n =ℕ 0) positive

∸suc : ∀ {x y z : ℕ} → y < x ≡ tt → x ∸ (y + (suc z)) < x ∸ y ≡ tt
∸suc {x} {y} {z} less rewrite ∸+ {x} {y} {suc z} = ∸< {x ∸ y} {z} (<∸ {x} {y} less)

∸suc2 : ∀ {x y z : ℕ} → y < x ≡ tt → x ∸ ((suc z) + y) < x ∸ y ≡ tt
∸suc2 {x} {y} {z} less =
  trans (cong (λ n → x ∸ n < x ∸ y) (+comm (suc z) y)) (∸suc {x} {y} {z} less)
