-- Recursion on something that gets smaller without being a part of the argument. A function takes
-- a proof that its argument is accessible, and recurses on that proof.
module well-founded where

open import bool
open import eq
open import level
open import nat
open import nat-thms using (<-drop)
open import product
open import sum

-- x is accessible if everything below it is, so no chain goes down from it for ever.
data Acc {a r} {A : Set a} (_≺_ : A → A → Set r) (x : A) : Set (a ⊔ r) where
  acc : (smaller : (y : A) → y ≺ x → Acc _≺_ y) → Acc _≺_ x

WellFounded : ∀ {a r} {A : Set a} → (A → A → Set r) → Set (a ⊔ r)
WellFounded {A = A} _≺_ = (x : A) → Acc _≺_ x

acc-induction : ∀ {a r p} {A : Set a} {_≺_ : A → A → Set r} (P : A → Set p)
  → ((x : A) → ((y : A) → y ≺ x → P y) → P x) → (x : A) → Acc _≺_ x → P x
acc-induction P step x (acc smaller) = step x (λ y less → acc-induction P step y (smaller y less))

-- Numbers

Less : ℕ → ℕ → Set
Less m n = m < n ≡ tt

<-accessible : WellFounded Less
<-accessible n = acc (below n)
  where
  below : (bound m : ℕ) → m < bound ≡ tt → Acc Less m
  below zero zero ()
  below zero (suc _) ()
  below (suc bound) m less with <-drop {m} {bound} less
  ... | inj₁ refl = acc (below bound)
  ... | inj₂ still-less = below bound m still-less

strong-induction : ∀ {p} (P : ℕ → Set p)
  → ((n : ℕ) → ((m : ℕ) → m < n ≡ tt → P m) → P n) → (n : ℕ) → P n
strong-induction P step n = acc-induction P step n (<-accessible n)

-- Measures

measure-accessible : ∀ {a b r} {A : Set a} {B : Set b} {_≺_ : B → B → Set r} (size : A → B) (x : A)
  → Acc _≺_ (size x) → Acc (λ y z → size y ≺ size z) x
measure-accessible size _ (acc smaller) =
  acc (λ y less → measure-accessible size y (smaller (size y) less))

measure-induction : ∀ {a p} {A : Set a} (size : A → ℕ) (P : A → Set p)
  → ((x : A) → ((y : A) → size y < size x ≡ tt → P y) → P x) → (x : A) → P x
measure-induction size P step x =
  acc-induction P step x (measure-accessible size x (<-accessible (size x)))

-- Pairs, by the first part and then by the second

data Lexicographic {A B : Set} (R : A → A → Set) (S : B → B → Set) : A × B → A × B → Set where
  by-first : {x x′ : A} {y y′ : B} → R x x′ → Lexicographic R S (x , y) (x′ , y′)
  by-second : {x : A} {y y′ : B} → S y y′ → Lexicographic R S (x , y) (x , y′)

lexicographic-accessible : {A B : Set} {R : A → A → Set} {S : B → B → Set}
  → WellFounded R → WellFounded S → WellFounded (Lexicographic R S)
lexicographic-accessible {A} {B} {R} {S} firsts seconds (x , y) = acc (below (firsts x) (seconds y))
  where
  below : {u : A} {v : B} → Acc R u → Acc S v
    → (pair : A × B) → Lexicographic R S pair (u , v) → Acc (Lexicographic R S) pair
  below (acc lower) _ (u , v) (by-first less) = acc (below (lower u less) (seconds v))
  below same (acc lower) (_ , v) (by-second less) = acc (below same (lower v less))
