-- Sums and products as they are written, and the bounds on them that add up to a contradiction.
module linear.sums where

open import bool
open import curry.int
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
  addℕ mulℕ : Termℕ → Termℕ → Termℕ

data Termℤ : Set where
  varℤ : ℕ → Termℤ
  numℤ : ℤ → Termℤ
  posℤ : Termℕ → Termℤ
  addℤ mulℤ : Termℤ → Termℤ → Termℤ
  negℤ : Termℤ → Termℤ

private
  natural-at : Atoms → ℕ → ℕ
  natural-at no-atoms _ = 0
  natural-at (withℕ n _) zero = n
  natural-at (withℕ _ rest) (suc i) = natural-at rest i
  natural-at (withℤ _ _) zero = 0
  natural-at (withℤ _ rest) (suc i) = natural-at rest i

  readℕ-at : {atoms : Atoms} (within : Atoms) (i : ℕ)
    → Means atoms (integer-at within i) → Means atoms (pos (natural-at within i))
  readℕ-at no-atoms _ a = a
  readℕ-at (withℕ _ _) zero a = a
  readℕ-at (withℕ _ rest) (suc i) a = readℕ-at rest i a
  readℕ-at (withℤ _ _) zero _ = constant (pos 0)
  readℕ-at (withℤ _ rest) (suc i) a = readℕ-at rest i a

  evalℕ : Atoms → Termℕ → ℕ
  evalℕ atoms (varℕ i) = natural-at atoms i
  evalℕ _ (numℕ n) = n
  evalℕ atoms (addℕ a b) = evalℕ atoms a + evalℕ atoms b
  evalℕ atoms (mulℕ a b) = evalℕ atoms a * evalℕ atoms b

  evalℤ : Atoms → Termℤ → ℤ
  evalℤ atoms (varℤ i) = integer-at atoms i
  evalℤ _ (numℤ x) = x
  evalℤ atoms (posℤ a) = pos (evalℕ atoms a)
  evalℤ atoms (addℤ a b) = evalℤ atoms a +ℤ evalℤ atoms b
  evalℤ atoms (negℤ a) = -ℤ evalℤ atoms a
  evalℤ atoms (mulℤ a b) = evalℤ atoms a *ℤ evalℤ atoms b

  readℕ : (atoms : Atoms) (a : Termℕ) → Means atoms (pos (evalℕ atoms a))
  readℕ atoms (varℕ i) = readℕ-at atoms i (atom i)
  readℕ _ (numℕ n) = constant (pos n)
  readℕ atoms (addℕ a b) =
    as (sym (pos-+ (evalℕ atoms a) (evalℕ atoms b))) (sum (readℕ atoms a) (readℕ atoms b))
  readℕ atoms (mulℕ a b) =
    as (sym (pos-* (evalℕ atoms a) (evalℕ atoms b))) (multiple (readℕ atoms a) (readℕ atoms b))

  readℤ : (atoms : Atoms) (a : Termℤ) → Means atoms (evalℤ atoms a)
  readℤ _ (varℤ i) = atom i
  readℤ _ (numℤ x) = constant x
  readℤ atoms (posℤ a) = readℕ atoms a
  readℤ atoms (addℤ a b) = sum (readℤ atoms a) (readℤ atoms b)
  readℤ atoms (negℤ a) = negation (readℤ atoms a)
  readℤ atoms (mulℤ a b) = multiple (readℤ atoms a) (readℤ atoms b)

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
  from-size : Termℕ → Bound atoms
  square-of : Termℤ → Bound atoms
  sum-of product-of : Bound atoms → Bound atoms → Bound atoms
  multiple-of : ℕ → Bound atoms → Bound atoms
  -- The second bound is the first one negated, so both are zero, and any factor keeps them so.
  zero-times : Bound atoms → Bound atoms → Termℤ → Bound atoms
  -- Divided by suc k, and rounded as only whole numbers allow.
  quotient-of : ℕ → Bound atoms → Bound atoms

private
  record Natural (atoms : Atoms) : Set where
    constructor _is_
    field
      terms : Row
      natural : is-natural (worth atoms terms) ≡ tt

  open Natural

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
    at-most a b h =
      known (difference (readℕ atoms b) (readℕ atoms a)) (natural-gap (evalℕ atoms a) _ h)

    less : (a b : Termℕ) → evalℕ atoms a < evalℕ atoms b ≡ tt → Natural atoms
    less a b h = at-most (addℕ (numℕ 1) a) b (strict (evalℕ atoms a) (evalℕ atoms b) h)

    equalℤ : (a b : Termℤ) → evalℤ atoms a ≡ evalℤ atoms b → Natural atoms
    equalℤ a b h = known (difference (readℤ atoms b) (readℤ atoms a)) (≡-to-≤ℤ _ _ h)

    negative : {x : ℤ} → Means atoms x → is-natural x ≡ ff → Natural atoms
    negative {x} a h = known (difference (constant (negsuc 0)) a) (natural-ff x h)

    both : Natural atoms → Natural atoms → Natural atoms
    both p q = known (sum (own (terms p)) (own (terms q)))
      (natural-+ (worth atoms (terms p)) (worth atoms (terms q)) (natural p) (natural q))

    times : Natural atoms → Natural atoms → Natural atoms
    times p q = known (multiple (own (terms p)) (own (terms q)))
      (natural-* (worth atoms (terms p)) (worth atoms (terms q)) (natural p) (natural q))

    number : ℕ → Natural atoms
    number k = known (constant (pos k)) refl

    -- The product counts only if the two bounds leave the first no value but zero.
    vanishing : Natural atoms → Natural atoms → Termℤ → Natural atoms
    vanishing p q a = checked (never-positive atoms (terms (both p q))) refl
      where
      zero-product : (x y : ℤ) → is-natural x ≡ tt → is-natural y ≡ tt
        → is-natural (-ℤ (x +ℤ y)) ≡ tt → is-natural (x *ℤ evalℤ atoms a) ≡ tt
      zero-product (pos zero) _ _ _ _ = refl
      zero-product (pos (suc _)) (pos _) _ _ ()

      checked : (cancels : 𝔹) → never-positive atoms (terms (both p q)) ≡ cancels → Natural atoms
      checked tt h = known (multiple (own (terms p)) (readℤ atoms a))
        (zero-product (worth atoms (terms p)) (worth atoms (terms q)) (natural p) (natural q)
          (trans (cong (λ z → is-natural (-ℤ z)) (sym (exact (sum (own (terms p)) (own (terms q))))))
            (at-most-zero atoms (terms (both p q)) h)))
      checked ff _ = p

    -- The quotient counts only if its being negative contradicts the bound.
    rounded : ℕ → Natural atoms → Row → Natural atoms
    rounded k p quotient = checked (always-negative atoms clashing) refl
      where
      clashing : Row
      clashing = row (sum (own (terms p))
        (multiple (constant (pos (suc k))) (difference (constant (negsuc 0)) (own quotient))))

      follows : always-negative atoms clashing ≡ tt
        → (sign : 𝔹) → is-natural (worth atoms quotient) ≡ sign → sign ≡ tt
      follows _ tt _ = refl
      follows clash ff h = ⊥-elim (not-natural atoms clashing clash
        (natural (both p (times (number (suc k)) (negative (own quotient) h)))))

      checked : (clashes : 𝔹) → always-negative atoms clashing ≡ clashes → Natural atoms
      checked tt clash = quotient is follows clash _ refl
      checked ff _ = p

    divided : ℕ → Row → Row
    divided _ end = end
    divided k (summand c [] cs) = summand (by-suc c k) [] (divided k cs)
    divided k (summand c (i :: m) cs) = summand (-ℤ by-suc (-ℤ c) k) (i :: m) (divided k cs)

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
    total (from-size a) = known (readℕ atoms a) refl
    total (square-of a) =
      known (multiple (readℤ atoms a) (readℤ atoms a)) (natural-square (evalℤ atoms a))
    total (product-of p q) = times (total p) (total q)
    total (multiple-of k p) = times (number k) (total p)
    total (zero-times p q a) = vanishing (total p) (total q) a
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
