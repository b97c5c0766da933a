-- min and max. Import nat-thms to use these lemmas.
module arithmetic.extrema where

open import arithmetic.order
open import bool
open import bool-thms
open import eq
open import nat

min-suc : ∀ (n m : ℕ) → min (suc n) (suc m) ≡ suc (min n m)
min-suc n m = sym (ite-arg suc (n < m) n m)

max-suc : ∀ (n m : ℕ) → max (suc n) (suc m) ≡ suc (max n m)
max-suc n m = sym (ite-arg suc (n < m) m n)

min-same : ∀ (n : ℕ) → min n n ≡ n
min-same n = ite-same (n < n) n

min-0 : ∀ {n : ℕ} → min 0 n ≡ 0
min-0 {zero} = refl
min-0 {suc _} = refl

min-0' : ∀ {n : ℕ} → min n 0 ≡ 0
min-0' {zero} = refl
min-0' {suc _} = refl

min-comm : ∀ (n m : ℕ) → min n m ≡ min m n
min-comm zero m = trans (min-0 {m}) (sym (min-0' {m}))
min-comm (suc _) zero = refl
min-comm (suc n) (suc m) = trans (min-suc n m) (trans (cong suc (min-comm n m)) (sym (min-suc m n)))

min-<1 : ∀ {n m : ℕ} → min n m ≤ m ≡ tt
min-<1 {n} {m} with n < m in order
... | tt = <≤ {n} {m} order
... | ff = ≤-refl m

min-<2 : ∀ {n m : ℕ} → min n m ≤ n ≡ tt
min-<2 {n} {m} = trans (cong (λ least → least ≤ n) (min-comm n m)) (min-<1 {m} {n})

max-<1 : ∀ {n m : ℕ} → n ≤ max n m ≡ tt
max-<1 {n} {m} with n < m in order
... | tt = <≤ {n} {m} order
... | ff = ≤-refl n

-- The same statement as max-<1, as in the Iowa library.
max-<2 : ∀ {n m : ℕ} → n ≤ max n m ≡ tt
max-<2 {n} {m} = max-<1 {n} {m}

min-mono1 : ∀ (n n' m : ℕ) → n ≤ n' ≡ tt → min n m ≤ min n' m ≡ tt
min-mono1 n n' m bound with n' < m
... | tt = ≤-trans {min n m} {n} {n'} (min-<2 {n} {m}) bound
... | ff = min-<1 {n} {m}

min-mono2 : ∀ (n m m' : ℕ) → m ≤ m' ≡ tt → min n m ≤ min n m' ≡ tt
min-mono2 n m m' bound =
  trans (cong2 _≤_ (min-comm n m) (min-comm n m')) (min-mono1 m m' n bound)

min-forced1 : ∀ {n n' m : ℕ} → n < n' ≡ tt → n ≡ min n' m → n ≡ m
min-forced1 {n} {n'} {m} less = second-of (n' < m)
  where
  -- Whatever the test says, n is not the first of the two, since it is below that.
  second-of : (b : 𝔹) → n ≡ (if b then n' else m) → n ≡ m
  second-of ff same = same
  second-of tt first = 𝔹-contra (trans (sym (<-irrefl n)) (trans (cong (_<_ n) first) less))
