-- Small forms of what the standard library asks of coverage, `with` and irrelevant unknowns.
module StuckAndFolded where

data ⊥ : Set where

data ℕ : Set where
  zero : ℕ
  suc  : ℕ → ℕ

infix 4 _≡_
data _≡_ {A : Set} (x : A) : A → Set where
  refl : x ≡ x

skip : ℕ → ℕ → ℕ
skip zero    n       = suc n
skip (suc m) zero    = zero
skip (suc m) (suc n) = suc (skip m n)

-- The first argument is split first, although only an unnamed argument shows its other case empty.
apart : (m n : ℕ) → skip m n ≡ m → ⊥
apart (suc m) (suc n) = λ e → apart m n (peel e)
  where
  peel : {a b : ℕ} → suc a ≡ suc b → a ≡ b
  peel refl = refl

Constantly : ℕ → Set
Constantly _ = ℕ

-- The type of the first scrutinee mentions n only until it is computed.
inverse : (to : (n : ℕ) → Constantly n) (from : ℕ → ℕ) (P : ℕ → Set) →
          ((n : ℕ) → from (to n) ≡ n) → ((k : ℕ) → P (from k)) → (n : ℕ) → P n
inverse to from P back all n with to n | back n
... | k | refl = all k

record Positive : Set where
  constructor positive
  field
    previous : ℕ
    .proof   : {k : ℕ} → k ≡ k

NonZero : ℕ → Set
NonZero zero    = ⊥
NonZero (suc _) = ℕ

make : (n : ℕ) → NonZero n → .({k : ℕ} → k ≡ k) → Positive
make (suc n) _ p = positive n p

-- Each unknown is read off the stuck call on the other side.
same : (n : ℕ) (z : NonZero n) → make n z refl ≡ make n z refl
same n z = refl {x = make _ z _}

-- Any two absurd λs are equal.
absurd : (F : (⊥ → ℕ) → Set) → F (λ ()) → F (λ ())
absurd F x = x

-- An absurd pattern waits until a use has told its type.
through : (⊥ → ℕ) → ℕ
through _ = zero

late : ℕ
late = through none
  where
  none : _ → ℕ
  none ()

{-# BUILTIN EQUALITY _≡_ #-}

cast : {m n : ℕ} (P : ℕ → Set) → m ≡ n → P m → P n
cast P refl x = x

-- An equation between equal sides is only matched.
cast-same : {n : ℕ} (e : n ≡ n) (x : ℕ) → cast Constantly e x ≡ x
cast-same e x rewrite e = refl
