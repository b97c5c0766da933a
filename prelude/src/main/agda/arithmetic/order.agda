-- The comparisons _=ℕ_, _<_ and _≤_. Import nat-thms to use these lemmas.
module arithmetic.order where

open import arithmetic.algebra
open import bool
open import bool-thms
open import bool-thms2
open import eq
open import nat
open import product
open import sum

-- The equality test

=ℕ-refl : ∀ (x : ℕ) → (x =ℕ x) ≡ tt
=ℕ-refl zero = refl
=ℕ-refl (suc x) = =ℕ-refl x

=ℕ-to-≡ : ∀ {x y : ℕ} → x =ℕ y ≡ tt → x ≡ y
=ℕ-to-≡ {zero} {zero} _ = refl
=ℕ-to-≡ {zero} {suc _} ()
=ℕ-to-≡ {suc _} {zero} ()
=ℕ-to-≡ {suc x} {suc y} same = cong suc (=ℕ-to-≡ {x} {y} same)

=ℕ-from-≡ : ∀ {x y : ℕ} → x ≡ y → x =ℕ y ≡ tt
=ℕ-from-≡ {x} refl = =ℕ-refl x

=ℕ-sym : ∀ (x y : ℕ) → (x =ℕ y) ≡ (y =ℕ x)
=ℕ-sym zero zero = refl
=ℕ-sym zero (suc _) = refl
=ℕ-sym (suc _) zero = refl
=ℕ-sym (suc x) (suc y) = =ℕ-sym x y

=ℕ-suc : ∀ (x : ℕ) → suc x =ℕ x ≡ ff
=ℕ-suc zero = refl
=ℕ-suc (suc x) = =ℕ-suc x

-- Zero

<-0 : ∀ (x : ℕ) → x < 0 ≡ ff
<-0 zero = refl
<-0 (suc _) = refl

0-≤ : ∀ (x : ℕ) → 0 ≤ x ≡ tt
0-≤ zero = refl
0-≤ (suc _) = refl

≤0 : ∀ (n : ℕ) → 0 ≤ n ≡ tt
≤0 = 0-≤

nonzero< : ∀ {n : ℕ} → iszero n ≡ ff → 0 < n ≡ tt
nonzero< {zero} ()
nonzero< {suc _} _ = refl

<=ℕff : ∀ (x : ℕ) → 0 < x ≡ tt → x =ℕ 0 ≡ ff
<=ℕff zero ()
<=ℕff (suc _) _ = refl

<=ℕff2 : ∀ (x : ℕ) → 1 < x ≡ tt → x =ℕ 0 ≡ ff
<=ℕff2 zero ()
<=ℕff2 (suc _) _ = refl

<-implies-suc : ∀ {x y : ℕ} → x < y ≡ tt → Σ ℕ λ y' → y ≡ suc y'
<-implies-suc {x} {zero} less = 𝔹-contra (trans (sym (<-0 x)) less)
<-implies-suc {_} {suc y} _ = y , refl

<-push : ∀ {x y : ℕ} → (suc x) < y ≡ tt → Σ ℕ (λ y' → y ≡ (suc y'))
<-push {x} = <-implies-suc {suc x}

-- Every comparison can be put in terms of _<_, which is how most lemmas below are proved.
private
  ≤-is-<suc : (x y : ℕ) → x ≤ y ≡ x < suc y
  ≤-is-<suc zero y = 0-≤ y
  ≤-is-<suc (suc x) zero = sym (<-0 x)
  ≤-is-<suc (suc x) (suc y) = ≤-is-<suc x y

  ≤-is-not-> : (x y : ℕ) → x ≤ y ≡ ~ (y < x)
  ≤-is-not-> zero y rewrite <-0 y = 0-≤ y
  ≤-is-not-> (suc _) zero = refl
  ≤-is-not-> (suc x) (suc y) = ≤-is-not-> x y

-- Reflexivity and the next number

<-irrefl : ∀ (n : ℕ) → n < n ≡ ff
<-irrefl zero = refl
<-irrefl (suc n) = <-irrefl n

≤-refl : ∀ (x : ℕ) → x ≤ x ≡ tt
≤-refl zero = refl
≤-refl (suc x) = ≤-refl x

<≤ : ∀ {n m : ℕ} → n < m ≡ tt → n ≤ m ≡ tt
<≤ {n} {m} = ||-intro1 {n < m} {n =ℕ m}

<-suc : ∀ (n : ℕ) → n < suc n ≡ tt
<-suc n = trans (sym (≤-is-<suc n n)) (≤-refl n)

≤-suc : ∀ (n : ℕ) → n ≤ suc n ≡ tt
≤-suc n = <≤ {n} {suc n} (<-suc n)

≤-suc2 : ∀ (n : ℕ) → suc n ≤ n ≡ ff
≤-suc2 n = trans (≤-is-<suc (suc n) n) (<-irrefl n)

<-suc2 : ∀ (n : ℕ) → suc n < n ≡ ff
<-suc2 n = sym (||≡ff₁ {suc n < n} {suc n =ℕ n} (≤-suc2 n))

suc≤ : ∀ {n n' : ℕ} → suc n ≤ suc n' ≡ tt → n ≤ n' ≡ tt
suc≤ bound = bound

suc≤< : ∀ {n n' : ℕ} → suc n ≤ n' ≡ tt → n < n' ≡ tt
suc≤< {n} {m} bound = trans (sym (≤-is-<suc (suc n) m)) bound

suc<< : ∀ {n' n : ℕ} → suc n < n' ≡ tt → n < n' ≡ tt
suc<< {m} {n} less = suc≤< {n} {m} (<≤ {suc n} {m} less)

<-suc-trans : ∀ {x y : ℕ} → x < y ≡ tt → x < suc y ≡ tt
<-suc-trans {x} {y} = suc<< {suc y} {x}

≤-suc-trans : ∀ {x y : ℕ} → x ≤ y ≡ tt → x ≤ suc y ≡ tt
≤-suc-trans {x} {y} bound = <≤ {x} {suc y} (trans (sym (≤-is-<suc x y)) bound)

<-drop : ∀ {x y : ℕ} → (x < (suc y) ≡ tt) → x ≡ y ∨ x < y ≡ tt
<-drop {x} {y} less with ||-split {x < y} {x =ℕ y} (trans (≤-is-<suc x y) less)
... | inj₁ smaller = inj₂ smaller
... | inj₂ same = inj₁ (=ℕ-to-≡ same)

-- Turning a comparison round

<tt : ∀ {x y : ℕ} → x < y ≡ tt → y ≤ x ≡ ff
<tt {x} {y} less = trans (≤-is-not-> y x) (~-cong less)

<ff : ∀ {x y : ℕ} → x < y ≡ ff → y ≤ x ≡ tt
<ff {x} {y} not-less = trans (≤-is-not-> y x) (~-cong not-less)

≤ff : ∀ {x y : ℕ} → x ≤ y ≡ ff → y < x ≡ tt
≤ff {x} {y} above = trans (sym (~~-elim (y < x))) (~-cong (trans (sym (≤-is-not-> x y)) above))

≤-total : ∀ {x y : ℕ} → x ≤ y ≡ ff → y ≤ x ≡ tt
≤-total {x} {y} above = <≤ {y} {x} (≤ff {x} {y} above)

<-asym : ∀ {x y : ℕ} → x < y ≡ tt → y < x ≡ ff
<-asym {x} {y} less = sym (||≡ff₁ {y < x} {y =ℕ x} (<tt {x} {y} less))

<-not-> : ∀ {x y : ℕ} → x < y ≡ tt → y < x ≡ ff
<-not-> {x} {y} = <-asym {x} {y}

<-not-=ℕ : ∀ {x y : ℕ} → x < y ≡ tt → y =ℕ x ≡ ff
<-not-=ℕ {x} {y} less = ||≡ff₂ {y < x} {y =ℕ x} (<tt {x} {y} less)

≤-antisym : ∀ {x y : ℕ} → x ≤ y ≡ tt → y ≤ x ≡ tt → x ≡ y
≤-antisym {x} {y} below above with ||-split {x < y} {x =ℕ y} below
... | inj₁ less = 𝔹-contra (trans (sym (<tt {x} {y} less)) above)
... | inj₂ same = =ℕ-to-≡ same

ℕ-trichotomy𝔹 : ∀ (n m : ℕ) → n < m || n =ℕ m || m < n ≡ tt
ℕ-trichotomy𝔹 zero zero = refl
ℕ-trichotomy𝔹 zero (suc _) = refl
ℕ-trichotomy𝔹 (suc _) zero = refl
ℕ-trichotomy𝔹 (suc n) (suc m) = ℕ-trichotomy𝔹 n m

ℕ-trichotomy : ∀ (n m : ℕ) → (n < m ≡ tt) ∨ (n =ℕ m ≡ tt) ∨ (m < n ≡ tt)
ℕ-trichotomy n m with ||-split {n < m} (ℕ-trichotomy𝔹 n m)
... | inj₁ less = inj₁ less
... | inj₂ other = inj₂ (||-split {n =ℕ m} other)

<-insert2 : ∀ {x n m : ℕ} → n ≤ m ≡ tt → (x < n ≡ tt) ∨ (n ≤ x ≡ tt ∧ x ≤ m ≡ tt) ∨ (m < x ≡ tt)
<-insert2 {x} {n} {m} _ with 𝔹-dec (x < n) | 𝔹-dec (m < x)
... | inj₁ below | _ = inj₁ below
... | inj₂ _ | inj₁ above = inj₂ (inj₂ above)
... | inj₂ not-below | inj₂ not-above = inj₂ (inj₁ (<ff {x} not-below , <ff {m} not-above))

<-insert : ∀ {x n m : ℕ} → n ≤ m ≡ tt → (x < n ≡ tt) ∨ (n ≤ x && x ≤ m ≡ tt) ∨ (m < x ≡ tt)
<-insert {x} {n} {m} bound with <-insert2 {x} {n} {m} bound
... | inj₁ below = inj₁ below
... | inj₂ (inj₁ (from , to)) = inj₂ (inj₁ (&&-combo from to))
... | inj₂ (inj₂ above) = inj₂ (inj₂ above)

-- Transitivity

≤-trans : ∀ {x y z : ℕ} → x ≤ y ≡ tt → y ≤ z ≡ tt → x ≤ z ≡ tt
≤-trans {zero} {_} {z} _ _ = 0-≤ z
≤-trans {suc _} {zero} () _
≤-trans {suc _} {suc _} {zero} _ ()
≤-trans {suc x} {suc y} {suc z} first second = ≤-trans {x} {y} {z} first second

<≤-trans : ∀ {x y z : ℕ} → x < y ≡ tt → y ≤ z ≡ tt → x < z ≡ tt
<≤-trans {x} {y} {z} first second =
  suc≤< {x} {z} (≤-trans {suc x} {y} {z} (trans (≤-is-<suc (suc x) y) first) second)

≤<-trans : ∀ {x y z : ℕ} → x ≤ y ≡ tt → y < z ≡ tt → x < z ≡ tt
≤<-trans {x} {y} {z} first second =
  suc≤< {x} {z} (≤-trans {suc x} {suc y} {z} first (trans (≤-is-<suc (suc y) z) second))

<-trans : ∀ {x y z : ℕ} → x < y ≡ tt → y < z ≡ tt → x < z ≡ tt
<-trans {x} {y} {z} first = ≤<-trans {x} {y} {z} (<≤ {x} {y} first)

-- <-suc-trans, n times over: the statement is x < n + accum ≡ tt, with the sum built by counting.
<-iter-suc-trans-t-h : (n : ℕ) → (x : ℕ) → (accum : ℕ) → Set
<-iter-suc-trans-t-h zero x bound = x < bound ≡ tt
<-iter-suc-trans-t-h (suc n) x bound = <-iter-suc-trans-t-h n x (suc bound)

<-iter-suc-trans-t : (n : ℕ) → (x : ℕ) → Set
<-iter-suc-trans-t n x = <-iter-suc-trans-t-h n x (suc x)

<-iter-suc-trans-h : ∀ (n : ℕ) → (x : ℕ) → (accum : ℕ) → x < accum ≡ tt
  → <-iter-suc-trans-t-h n x accum
<-iter-suc-trans-h zero _ _ less = less
<-iter-suc-trans-h (suc n) x bound less =
  <-iter-suc-trans-h n x (suc bound) (<-suc-trans {x} {bound} less)

<-iter-suc-trans : ∀ (n : ℕ) → (x : ℕ) → <-iter-suc-trans-t n x
<-iter-suc-trans n x = <-iter-suc-trans-h n x (suc x) (<-suc x)

-- Sums and products

≤+1 : ∀ (x y : ℕ) → x ≤ x + y ≡ tt
≤+1 zero y = 0-≤ y
≤+1 (suc x) y = ≤+1 x y

≤+2 : ∀ (x y : ℕ) → y ≤ x + y ≡ tt
≤+2 x y rewrite +comm x y = ≤+1 y x

<+2 : ∀ {x y : ℕ} → x < (suc y) + x ≡ tt
<+2 {x} {y} = trans (sym (≤-is-<suc x (y + x))) (≤+2 y x)

<+ : ∀ {x y : ℕ} → y =ℕ 0 ≡ ff → x < y + x ≡ tt
<+ {_} {zero} ()
<+ {x} {suc y} _ = <+2 {x} {y}

0<+ : ∀ (x y : ℕ) → 0 < y ≡ tt → 0 < x + y ≡ tt
0<+ zero _ positive = positive
0<+ (suc _) _ _ = refl

<+mono1 : ∀ {z x y : ℕ} → x < y ≡ tt → z + x < z + y ≡ tt
<+mono1 {zero} less = less
<+mono1 {suc z} {x} {y} less = <+mono1 {z} {x} {y} less

<+mono2 : ∀ {x y z : ℕ} → x < y ≡ tt → x + z < y + z ≡ tt
<+mono2 {x} {y} {z} less rewrite +comm x z | +comm y z = <+mono1 {z} {x} {y} less

≤2* : ∀ (x : ℕ) → x ≤ 2 * x ≡ tt
≤2* x = ≤+1 x (1 * x)

*≤ : ∀ (x y : ℕ) → x ≤ x * (suc y) ≡ tt
*≤ x y rewrite *suc x y = ≤+1 x (x * y)

-- Dividing by more than one makes a positive number smaller.
÷< : ∀ {d q r x : ℕ} → 1 < d ≡ tt → q * d + r ≡ suc x → q < suc x ≡ tt
÷< {zero} () _
÷< {suc zero} () _
÷< {suc (suc _)} {zero} _ _ = refl
÷< {suc (suc d)} {suc q} {r} _ refl =
  ≤<-trans {q} {q * suc (suc d)} {suc (d + q * suc (suc d) + r)} (*≤ q (suc d)) in-sum
  where
  in-sum : q * suc (suc d) < suc (d + q * suc (suc d) + r) ≡ tt
  in-sum rewrite +perm2 d (q * suc (suc d)) r = <+2 {q * suc (suc d)} {d + r}
