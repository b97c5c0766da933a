-- Linear combinations as rows of coefficients, for the module linear.
module linear.rows where

open import bool
open import curry.int
open import curry.int-products
open import curry.int-thms
open import empty
open import eq
open import list
open import nat

-- The terms that a sum does not look into.
data Atoms : Set where
  no-atoms : Atoms
  withℕ : ℕ → Atoms → Atoms
  withℤ : ℤ → Atoms → Atoms

-- A constant, and then a coefficient for each atom. Those that are missing are zero.
Row : Set
Row = 𝕃 ℤ

pos-+ : (m n : ℕ) → pos (m + n) ≡ pos m +ℤ pos n
pos-+ zero _ = refl
pos-+ (suc _) _ = refl

pos-* : (m n : ℕ) → pos (m * n) ≡ pos m *ℤ pos n
pos-* zero _ = refl
pos-* (suc m) n = trans (pos-+ n (m * n)) (cong (λ z → pos n +ℤ z) (pos-* m n))

private
  -- Products that are fast on numerals, which _*ℤ_ is not.
  repeated : ℕ → ℤ → ℤ
  repeated k (pos n) = pos (k * n)
  repeated k (negsuc n) = -ℤ pos (k * suc n)

  product : ℤ → ℤ → ℤ
  product (pos k) x = repeated k x
  product (negsuc k) x = -ℤ repeated (suc k) x

  repeated-* : (k : ℕ) (x : ℤ) → repeated k x ≡ pos k *ℤ x
  repeated-* k (pos n) = pos-* k n
  repeated-* k (negsuc n) =
    trans (cong -ℤ_ (pos-* k (suc n))) (sym (*ℤ-negated (pos k) (pos (suc n))))

  product-* : (k x : ℤ) → product k x ≡ k *ℤ x
  product-* (pos k) x = repeated-* k x
  product-* (negsuc k) x = cong -ℤ_ (repeated-* (suc k) x)

values : Atoms → 𝕃 ℤ
values no-atoms = []
values (withℕ n rest) = pos n :: values rest
values (withℤ x rest) = x :: values rest

dot : Row → 𝕃 ℤ → ℤ
dot [] _ = pos 0
dot (_ :: _) [] = pos 0
dot (c :: cs) (x :: xs) = c *ℤ x +ℤ dot cs xs

worth : Atoms → Row → ℤ
worth atoms row = dot row (pos 1 :: values atoms)

add : Row → Row → Row
add [] ds = ds
add (c :: cs) [] = c :: cs
add (c :: cs) (d :: ds) = c +ℤ d :: add cs ds

scale : ℤ → Row → Row
scale k = map (product k)

dot-add : (cs ds : Row) (xs : 𝕃 ℤ) → dot (add cs ds) xs ≡ dot cs xs +ℤ dot ds xs
dot-add [] _ _ = refl
dot-add (c :: cs) [] xs = sym (+ℤ-zero (dot (c :: cs) xs))
dot-add (_ :: _) (_ :: _) [] = refl
dot-add (c :: cs) (d :: ds) (x :: xs)
  rewrite dot-add cs ds xs | sum-*ℤ c d x | +ℤ-assoc (c *ℤ x) (d *ℤ x) (dot cs xs +ℤ dot ds xs)
    | +ℤ-swap (d *ℤ x) (dot cs xs) (dot ds xs) =
  sym (+ℤ-assoc (c *ℤ x) (dot cs xs) (d *ℤ x +ℤ dot ds xs))

dot-scale : (k : ℤ) (cs : Row) (xs : 𝕃 ℤ) → dot (scale k cs) xs ≡ k *ℤ dot cs xs
dot-scale k [] _ = sym (*ℤ-zero k)
dot-scale k (_ :: _) [] = sym (*ℤ-zero k)
dot-scale k (c :: cs) (x :: xs) rewrite dot-scale k cs xs | product-* k c | *ℤ-assoc k c x =
  sym (*ℤ-sum k (c *ℤ x) (dot cs xs))

-- The row has this value.
record Means (atoms : Atoms) (x : ℤ) : Set where
  constructor _means_
  field
    row : Row
    exact : worth atoms row ≡ x

open Means public

module _ {atoms : Atoms} where
  as : {x y : ℤ} → x ≡ y → Means atoms x → Means atoms y
  as same a = row a means trans (exact a) same

  constant : (k : ℤ) → Means atoms k
  constant k = (k :: []) means trans (+ℤ-zero (k *ℤ pos 1)) (*ℤ-one k)

  sum : {x y : ℤ} → Means atoms x → Means atoms y → Means atoms (x +ℤ y)
  sum a b =
    add (row a) (row b) means trans (dot-add (row a) (row b) _) (cong2 _+ℤ_ (exact a) (exact b))

  multiple : (k : ℤ) {x : ℤ} → Means atoms x → Means atoms (k *ℤ x)
  multiple k a = scale k (row a) means trans (dot-scale k (row a) _) (cong (λ z → k *ℤ z) (exact a))

  negation : {x : ℤ} → Means atoms x → Means atoms (-ℤ x)
  negation {x} a = as (cong -ℤ_ (+ℤ-zero x)) (multiple (negsuc 0) a)

  difference : {x y : ℤ} → Means atoms x → Means atoms y → Means atoms (x +ℤ -ℤ y)
  difference a b = sum a (negation b)

private
  never-positive : Atoms → Row → 𝔹
  never-positive _ [] = tt
  never-positive (withℕ _ rest) (pos zero :: cs) = never-positive rest cs
  never-positive (withℕ _ rest) (negsuc _ :: cs) = never-positive rest cs
  never-positive (withℤ _ rest) (pos zero :: cs) = never-positive rest cs
  never-positive _ (_ :: _) = ff

natural-multiple : (k : ℕ) (x : ℤ) → is-natural x ≡ tt → is-natural (pos k *ℤ x) ≡ tt
natural-multiple zero _ _ = refl
natural-multiple (suc k) x h = natural-+ x (pos k *ℤ x) h (natural-multiple k x h)

-- Whether the row is negative whatever the atoms are.
always-negative : Atoms → Row → 𝔹
always-negative atoms (negsuc _ :: cs) = never-positive atoms cs
always-negative _ _ = ff

private
  at-most-zero : (atoms : Atoms) (cs : Row)
    → never-positive atoms cs ≡ tt → is-natural (-ℤ dot cs (values atoms)) ≡ tt
  at-most-zero no-atoms [] _ = refl
  at-most-zero (withℕ _ _) [] _ = refl
  at-most-zero (withℤ _ _) [] _ = refl
  at-most-zero no-atoms (_ :: _) _ = refl
  at-most-zero (withℕ _ rest) (pos zero :: cs) h = at-most-zero rest cs h
  at-most-zero (withℕ _ _) (pos (suc _) :: _) ()
  at-most-zero (withℕ n rest) (negsuc k :: cs) h
    rewrite -ℤ-+ (negsuc k *ℤ pos n) (dot cs (values rest)) | -ℤ-twice (pos (suc k) *ℤ pos n) =
    natural-+ (pos (suc k) *ℤ pos n) _ (natural-multiple (suc k) (pos n) refl)
      (at-most-zero rest cs h)
  at-most-zero (withℤ _ rest) (pos zero :: cs) h = at-most-zero rest cs h
  at-most-zero (withℤ _ _) (pos (suc _) :: _) ()
  at-most-zero (withℤ _ _) (negsuc _ :: _) ()

  below-zero : (k : ℕ) (x : ℤ) → is-natural (-ℤ x) ≡ tt → is-natural (negsuc k +ℤ x) ≡ tt → ⊥
  below-zero zero (pos zero) _ ()
  below-zero (suc _) (pos zero) _ ()
  below-zero _ (pos (suc _)) () _
  below-zero _ (negsuc _) _ ()

not-natural : (atoms : Atoms) (cs : Row)
  → always-negative atoms cs ≡ tt → is-natural (worth atoms cs) ≡ tt → ⊥
not-natural _ [] () _
not-natural _ (pos _ :: _) () _
not-natural atoms (negsuc k :: cs) negative natural =
  below-zero k rest (at-most-zero atoms cs negative)
    (trans (cong (λ z → is-natural (z +ℤ rest)) (sym (*ℤ-one (negsuc k)))) natural)
  where
  rest : ℤ
  rest = dot cs (values atoms)
