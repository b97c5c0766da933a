-- Sums as they are written, and the bounds on them that add up to a contradiction.
module linear.sums where

open import bool
open import curry.int
open import curry.int-products
open import curry.int-thms
open import empty
open import eq
open import linear.rows
open import list
open import nat
open import nat-thms

-- A variable is the atom at that position.
data Termℕ : Set where
  varℕ numℕ : ℕ → Termℕ
  addℕ : Termℕ → Termℕ → Termℕ
  mulℕ : ℕ → Termℕ → Termℕ
  byℕ : Termℕ → ℕ → Termℕ

data Termℤ : Set where
  varℤ : ℕ → Termℤ
  numℤ : ℤ → Termℤ
  posℤ : Termℕ → Termℤ
  addℤ : Termℤ → Termℤ → Termℤ
  negℤ : Termℤ → Termℤ
  mulℤ : ℤ → Termℤ → Termℤ
  byℤ : Termℤ → ℤ → Termℤ

private
  natural-at : Atoms → ℕ → ℕ
  natural-at no-atoms _ = 0
  natural-at (withℕ n _) zero = n
  natural-at (withℕ _ rest) (suc i) = natural-at rest i
  natural-at (withℤ _ _) zero = 0
  natural-at (withℤ _ rest) (suc i) = natural-at rest i

  integer-at : Atoms → ℕ → ℤ
  integer-at no-atoms _ = pos 0
  integer-at (withℕ n _) zero = pos n
  integer-at (withℕ _ rest) (suc i) = integer-at rest i
  integer-at (withℤ x _) zero = x
  integer-at (withℤ _ rest) (suc i) = integer-at rest i

  unitℕ : Atoms → ℕ → Row
  unitℕ no-atoms _ = []
  unitℕ (withℕ _ _) zero = pos 1 :: []
  unitℕ (withℕ _ rest) (suc i) = pos 0 :: unitℕ rest i
  unitℕ (withℤ _ _) zero = []
  unitℕ (withℤ _ rest) (suc i) = pos 0 :: unitℕ rest i

  unitℤ : ℕ → Row
  unitℤ zero = pos 1 :: []
  unitℤ (suc i) = pos 0 :: unitℤ i

  once : (x : ℤ) → pos 1 *ℤ x +ℤ pos 0 ≡ x
  once x = trans (+ℤ-zero (x +ℤ pos 0)) (+ℤ-zero x)

  dot-unitℕ : (atoms : Atoms) (i : ℕ) → dot (unitℕ atoms i) (values atoms) ≡ pos (natural-at atoms i)
  dot-unitℕ no-atoms _ = refl
  dot-unitℕ (withℕ n _) zero = once (pos n)
  dot-unitℕ (withℕ _ rest) (suc i) = dot-unitℕ rest i
  dot-unitℕ (withℤ _ _) zero = refl
  dot-unitℕ (withℤ _ rest) (suc i) = dot-unitℕ rest i

  dot-unitℤ : (atoms : Atoms) (i : ℕ) → dot (unitℤ i) (values atoms) ≡ integer-at atoms i
  dot-unitℤ no-atoms zero = refl
  dot-unitℤ no-atoms (suc _) = refl
  dot-unitℤ (withℕ n _) zero = once (pos n)
  dot-unitℤ (withℕ _ rest) (suc i) = dot-unitℤ rest i
  dot-unitℤ (withℤ x _) zero = once x
  dot-unitℤ (withℤ _ rest) (suc i) = dot-unitℤ rest i

  evalℕ : Atoms → Termℕ → ℕ
  evalℕ atoms (varℕ i) = natural-at atoms i
  evalℕ _ (numℕ n) = n
  evalℕ atoms (addℕ a b) = evalℕ atoms a + evalℕ atoms b
  evalℕ atoms (mulℕ k a) = k * evalℕ atoms a
  evalℕ atoms (byℕ a k) = evalℕ atoms a * k

  evalℤ : Atoms → Termℤ → ℤ
  evalℤ atoms (varℤ i) = integer-at atoms i
  evalℤ _ (numℤ x) = x
  evalℤ atoms (posℤ a) = pos (evalℕ atoms a)
  evalℤ atoms (addℤ a b) = evalℤ atoms a +ℤ evalℤ atoms b
  evalℤ atoms (negℤ a) = -ℤ evalℤ atoms a
  evalℤ atoms (mulℤ k a) = k *ℤ evalℤ atoms a
  evalℤ atoms (byℤ a k) = evalℤ atoms a *ℤ k

  readℕ : (atoms : Atoms) (a : Termℕ) → Means atoms (pos (evalℕ atoms a))
  readℕ atoms (varℕ i) = (pos 0 :: unitℕ atoms i) means dot-unitℕ atoms i
  readℕ _ (numℕ n) = constant (pos n)
  readℕ atoms (addℕ a b) =
    as (sym (pos-+ (evalℕ atoms a) (evalℕ atoms b))) (sum (readℕ atoms a) (readℕ atoms b))
  readℕ atoms (mulℕ k a) = as (sym (pos-* k (evalℕ atoms a))) (multiple (pos k) (readℕ atoms a))
  readℕ atoms (byℕ a k) =
    as (trans (sym (pos-* k (evalℕ atoms a))) (cong pos (*comm k (evalℕ atoms a))))
      (multiple (pos k) (readℕ atoms a))

  readℤ : (atoms : Atoms) (a : Termℤ) → Means atoms (evalℤ atoms a)
  readℤ atoms (varℤ i) = (pos 0 :: unitℤ i) means dot-unitℤ atoms i
  readℤ _ (numℤ x) = constant x
  readℤ atoms (posℤ a) = readℕ atoms a
  readℤ atoms (addℤ a b) = sum (readℤ atoms a) (readℤ atoms b)
  readℤ atoms (negℤ a) = negation (readℤ atoms a)
  readℤ atoms (mulℤ k a) = multiple k (readℤ atoms a)
  readℤ atoms (byℤ a k) = as (*ℤ-comm k (evalℤ atoms a)) (multiple k (readℤ atoms a))

-- Why some sum is not negative. An equation a ≡ b gives b - a, and read backwards (˘), a - b.
data Bound (atoms : Atoms) : Set where
  from-< : (a b : Termℕ) → evalℕ atoms a < evalℕ atoms b ≡ tt → Bound atoms
  from-≮ : (a b : Termℕ) → evalℕ atoms a < evalℕ atoms b ≡ ff → Bound atoms
  from-≤ : (a b : Termℕ) → evalℕ atoms a ≤ evalℕ atoms b ≡ tt → Bound atoms
  from-≰ : (a b : Termℕ) → evalℕ atoms a ≤ evalℕ atoms b ≡ ff → Bound atoms
  from-≡ from-≡˘ : (a b : Termℕ) → evalℕ atoms a ≡ evalℕ atoms b → Bound atoms
  from-natural : (a : Termℤ) → is-natural (evalℤ atoms a) ≡ tt → Bound atoms
  from-negative : (a : Termℤ) → is-natural (evalℤ atoms a) ≡ ff → Bound atoms
  from-≡ℤ from-≡ℤ˘ : (a b : Termℤ) → evalℤ atoms a ≡ evalℤ atoms b → Bound atoms
  sum-of : Bound atoms → Bound atoms → Bound atoms
  multiple-of : ℕ → Bound atoms → Bound atoms
  -- Divided by suc k, and rounded as only whole numbers allow.
  quotient-of : ℕ → Bound atoms → Bound atoms

private
  record Natural (atoms : Atoms) : Set where
    constructor _is_
    field
      terms : Row
      natural : is-natural (worth atoms terms) ≡ tt

  open Natural

  gap : (a b : ℕ) → a ≤ b ≡ tt → is-natural (pos b +ℤ -ℤ pos a) ≡ tt
  gap a b h = cong-pred (λ z → is-natural (pos z +ℤ -ℤ pos a) ≡ tt) (∸+2 {b} {a} h) (above (b ∸ a))
    where
    above : (d : ℕ) → is-natural (pos (d + a) +ℤ -ℤ pos a) ≡ tt
    above d rewrite pos-+ d a | +ℤ-assoc (pos d) (pos a) (-ℤ pos a) | +ℤ-inverse (pos a)
      | +ℤ-zero (pos d) = refl

  strict : (a b : ℕ) → a < b ≡ tt → suc a ≤ b ≡ tt
  strict zero zero ()
  strict zero (suc b) _ = 0-≤ b
  strict (suc _) zero ()
  strict (suc a) (suc b) h = strict a b h

  module _ (atoms : Atoms) where
    known : {x : ℤ} → Means atoms x → is-natural x ≡ tt → Natural atoms
    known a h = row a is trans (cong is-natural (exact a)) h

    own : (cs : Row) → Means atoms (worth atoms cs)
    own cs = cs means refl

    at-most : (a b : Termℕ) → evalℕ atoms a ≤ evalℕ atoms b ≡ tt → Natural atoms
    at-most a b h = known (difference (readℕ atoms b) (readℕ atoms a)) (gap (evalℕ atoms a) _ h)

    less : (a b : Termℕ) → evalℕ atoms a < evalℕ atoms b ≡ tt → Natural atoms
    less a b h = at-most (addℕ (numℕ 1) a) b (strict (evalℕ atoms a) (evalℕ atoms b) h)

    equalℤ : (a b : Termℤ) → evalℤ atoms a ≡ evalℤ atoms b → Natural atoms
    equalℤ a b h = known (difference (readℤ atoms b) (readℤ atoms a)) (≡-to-≤ℤ _ _ h)

    negative : {x : ℤ} → Means atoms x → is-natural x ≡ ff → Natural atoms
    negative {x} a h = known (difference (constant (negsuc 0)) a) (natural-ff x h)

    both : Natural atoms → Natural atoms → Natural atoms
    both p q = known (sum (own (terms p)) (own (terms q)))
      (natural-+ (worth atoms (terms p)) (worth atoms (terms q)) (natural p) (natural q))

    times : ℕ → Natural atoms → Natural atoms
    times k p = known (multiple (pos k) (own (terms p))) (natural-multiple k _ (natural p))

    -- The quotient counts only if its being negative contradicts the bound.
    rounded : ℕ → Natural atoms → Row → Natural atoms
    rounded k p quotient = checked (always-negative atoms (add (terms p) denial)) refl
      where
      denial : Row
      denial = scale (pos (suc k)) (row (difference (constant (negsuc 0)) (own quotient)))

      follows : always-negative atoms (add (terms p) denial) ≡ tt
        → (sign : 𝔹) → is-natural (worth atoms quotient) ≡ sign → sign ≡ tt
      follows _ tt _ = refl
      follows clash ff h = ⊥-elim (not-natural atoms (add (terms p) denial) clash
        (natural (both p (times (suc k) (negative (own quotient) h)))))

      checked : (clashes : 𝔹) → always-negative atoms (add (terms p) denial) ≡ clashes → Natural atoms
      checked tt clash = quotient is follows clash _ refl
      checked ff _ = p

    divided : ℕ → Row → Row
    divided _ [] = []
    divided k (c :: cs) = by-suc c k :: map (λ d → -ℤ by-suc (-ℤ d) k) cs

    total : Bound atoms → Natural atoms
    total (from-< a b h) = less a b h
    total (from-≮ a b h) = at-most b a (<ff {evalℕ atoms a} h)
    total (from-≤ a b h) = at-most a b h
    total (from-≰ a b h) = less b a (≤ff {evalℕ atoms a} h)
    total (from-≡ a b h) = equalℤ (posℤ a) (posℤ b) (cong pos h)
    total (from-≡˘ a b h) = equalℤ (posℤ b) (posℤ a) (cong pos (sym h))
    total (from-natural a h) = known (readℤ atoms a) h
    total (from-negative a h) = negative (readℤ atoms a) h
    total (from-≡ℤ a b h) = equalℤ a b h
    total (from-≡ℤ˘ a b h) = equalℤ b a (sym h)
    total (sum-of p q) = both (total p) (total q)
    total (multiple-of k p) = times k (total p)
    total (quotient-of k p) = cut (total p)
      where
      cut : Natural atoms → Natural atoms
      cut q = rounded k q (divided k (terms q))

    never-below : Termℤ → Termℤ → 𝔹
    never-below a b = always-negative atoms
      (row (difference (constant (negsuc 0)) (difference (readℤ atoms a) (readℤ atoms b))))

    not-below : (a b : Termℤ) → never-below a b ≡ tt
      → (sign : 𝔹) → evalℤ atoms b ≤ℤ evalℤ atoms a ≡ sign → sign ≡ tt
    not-below _ _ _ tt _ = refl
    not-below a b clash ff h = ⊥-elim (not-natural atoms (terms denial) clash (natural denial))
      where
      denial : Natural atoms
      denial = negative (difference (readℤ atoms a) (readℤ atoms b)) h

-- The last argument is refl whenever the bound is a sum that is always negative.
add-up : (atoms : Atoms) (bound : Bound atoms)
  → always-negative atoms (terms (total atoms bound)) ≡ tt → ⊥
add-up atoms bound clash = not-natural atoms (terms sum′) clash (natural sum′)
  where
  sum′ : Natural atoms
  sum′ = total atoms bound

-- The last two arguments are refl whenever the sums have the same terms.
same-termsℤ : (atoms : Atoms) (a b : Termℤ)
  → never-below atoms b a ≡ tt → never-below atoms a b ≡ tt → evalℤ atoms a ≡ evalℤ atoms b
same-termsℤ atoms a b below above =
  ≤ℤ-antisym _ _ (not-below atoms b a below _ refl) (not-below atoms a b above _ refl)

same-termsℕ : (atoms : Atoms) (a b : Termℕ)
  → never-below atoms (posℤ b) (posℤ a) ≡ tt → never-below atoms (posℤ a) (posℤ b) ≡ tt
  → evalℕ atoms a ≡ evalℕ atoms b
same-termsℕ atoms a b below above = cong size (same-termsℤ atoms (posℤ a) (posℤ b) below above)
  where
  size : ℤ → ℕ
  size (pos n) = n
  size (negsuc n) = suc n
