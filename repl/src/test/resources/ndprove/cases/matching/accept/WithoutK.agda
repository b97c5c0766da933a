-- Without K, variables are solved, and constructors are injective, those of families included.
{-# OPTIONS --without-K #-}
module WithoutK where

data ℕ : Set where
  zero : ℕ
  suc  : ℕ → ℕ

infix 4 _≡_
data _≡_ {a} {A : Set a} (x : A) : A → Set a where
  refl : x ≡ x

data Fin : ℕ → Set where
  zero : {n : ℕ} → Fin (suc n)
  suc  : {n : ℕ} → Fin n → Fin (suc n)

injective : {n : ℕ} {i j : Fin n} → Fin.suc i ≡ suc j → i ≡ j
injective refl = refl

closed : (p : ℕ.suc zero ≡ suc zero) → p ≡ refl
closed refl = refl

record ⊤ : Set where

single : {x : ⊤} → x ≡ x → ℕ
single refl = zero

-- An index is solved up to η.
move : {P Q : ℕ → Set} → (λ n → P n) ≡ (λ n → Q n) → P zero → Q zero
move e p with e
... | refl = p

-- The equation between the two `refl` takes the one between the two `n` with it.
data At : (m n : ℕ) → m ≡ n → Set where
  here : {n : ℕ} → At n n refl

both : {m n : ℕ} {e : m ≡ n} → At m n e → At m n e → ℕ
both here here = zero

data Pair (A B : Set) : Set where
  _,_ : A → B → Pair A B

-- The second parts clash whatever the first equation says.
apart : {A : Set} {a : A} → (a , ℕ.zero) ≡ (a , suc zero) → ℕ
apart ()
