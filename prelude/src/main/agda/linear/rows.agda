-- Polynomials as rows of summands, for the module linear.
module linear.rows where

open import bool
open import curry.int
open import curry.int-products
open import curry.int-thms
open import empty
open import eq
open import list
open import nat
open import nat-thms using (=ℕ-to-≡; ∸+2)

-- The terms that a sum does not look into.
data Atoms : Set where
  no-atoms : Atoms
  withℕ : ℕ → Atoms → Atoms
  withℤ : ℤ → Atoms → Atoms

-- The positions of the atoms that are multiplied, in ascending order.
Monomial : Set
Monomial = 𝕃 ℕ

-- Each monomial stands once in a row, with its coefficient.
data Row : Set where
  end : Row
  summand : ℤ → Monomial → Row → Row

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

integer-at : Atoms → ℕ → ℤ
integer-at no-atoms _ = pos 0
integer-at (withℕ n _) zero = pos n
integer-at (withℕ _ rest) (suc i) = integer-at rest i
integer-at (withℤ x _) zero = x
integer-at (withℤ _ rest) (suc i) = integer-at rest i

power : Atoms → Monomial → ℤ
power _ [] = pos 1
power atoms (i :: m) = integer-at atoms i *ℤ power atoms m

worth : Atoms → Row → ℤ
worth _ end = pos 0
worth atoms (summand c m row) = c *ℤ power atoms m +ℤ worth atoms row

private
  same : Monomial → Monomial → 𝔹
  same [] [] = tt
  same [] (_ :: _) = ff
  same (_ :: _) [] = ff
  same (i :: m) (j :: n) = i =ℕ j && same m n

  same-≡ : (m n : Monomial) → same m n ≡ tt → m ≡ n
  same-≡ [] [] _ = refl
  same-≡ (i :: m) (j :: n) h with i =ℕ j | =ℕ-to-≡ {i} {j}
  ... | tt | first = cong2 _::_ (first refl) (same-≡ m n h)

  insert : ℤ → Monomial → Row → Row
  insert c m end = summand c m end
  insert c m (summand d n row) =
    if same m n then summand (c +ℤ d) n row else summand d n (insert c m row)

  worth-insert : (atoms : Atoms) (c : ℤ) (m : Monomial) (row : Row)
    → worth atoms (insert c m row) ≡ c *ℤ power atoms m +ℤ worth atoms row
  worth-insert _ _ _ end = refl
  worth-insert atoms c m (summand d n row) with same m n | same-≡ m n
  ... | tt | equal rewrite equal refl | sum-*ℤ c d (power atoms n) =
    +ℤ-assoc (c *ℤ power atoms n) (d *ℤ power atoms n) (worth atoms row)
  ... | ff | _ rewrite worth-insert atoms c m row =
    +ℤ-swap (d *ℤ power atoms n) (c *ℤ power atoms m) (worth atoms row)

  add : Row → Row → Row
  add end other = other
  add (summand c m row) other = insert c m (add row other)

  worth-add : (atoms : Atoms) (row other : Row)
    → worth atoms (add row other) ≡ worth atoms row +ℤ worth atoms other
  worth-add _ end _ = refl
  worth-add atoms (summand c m row) other
    rewrite worth-insert atoms c m (add row other) | worth-add atoms row other =
    sym (+ℤ-assoc (c *ℤ power atoms m) (worth atoms row) (worth atoms other))

  include : ℕ → Monomial → Monomial
  include i [] = i :: []
  include i (j :: m) = if j < i then j :: include i m else i :: j :: m

  power-include : (atoms : Atoms) (i : ℕ) (m : Monomial)
    → power atoms (include i m) ≡ integer-at atoms i *ℤ power atoms m
  power-include _ _ [] = refl
  power-include atoms i (j :: m) with j < i
  ... | tt rewrite power-include atoms i m =
    *ℤ-swap (integer-at atoms j) (integer-at atoms i) (power atoms m)
  ... | ff = refl

  join : Monomial → Monomial → Monomial
  join [] n = n
  join (i :: m) n = include i (join m n)

  power-join : (atoms : Atoms) (m n : Monomial)
    → power atoms (join m n) ≡ power atoms m *ℤ power atoms n
  power-join atoms [] n = sym (+ℤ-zero (power atoms n))
  power-join atoms (i :: m) n rewrite power-include atoms i (join m n) | power-join atoms m n =
    sym (*ℤ-assoc (integer-at atoms i) (power atoms m) (power atoms n))

  scale : ℤ → Monomial → Row → Row
  scale _ _ end = end
  scale c m (summand d n row) = summand (product c d) (join m n) (scale c m row)

  interleave : (a b c d : ℤ) → (a *ℤ b) *ℤ (c *ℤ d) ≡ (a *ℤ c) *ℤ (b *ℤ d)
  interleave a b c d rewrite *ℤ-assoc a b (c *ℤ d) | *ℤ-swap b c d = sym (*ℤ-assoc a c (b *ℤ d))

  worth-scale : (atoms : Atoms) (c : ℤ) (m : Monomial) (row : Row)
    → worth atoms (scale c m row) ≡ (c *ℤ power atoms m) *ℤ worth atoms row
  worth-scale atoms c m end = sym (*ℤ-zero (c *ℤ power atoms m))
  worth-scale atoms c m (summand d n row)
    rewrite worth-scale atoms c m row | product-* c d | power-join atoms m n
      | interleave c d (power atoms m) (power atoms n) =
    sym (*ℤ-sum (c *ℤ power atoms m) (d *ℤ power atoms n) (worth atoms row))

  multiply : Row → Row → Row
  multiply end _ = end
  multiply (summand c m row) other = add (multiply row other) (scale c m other)

  worth-multiply : (atoms : Atoms) (row other : Row)
    → worth atoms (multiply row other) ≡ worth atoms row *ℤ worth atoms other
  worth-multiply _ end _ = refl
  worth-multiply atoms (summand c m row) other
    rewrite worth-add atoms (multiply row other) (scale c m other)
      | worth-multiply atoms row other | worth-scale atoms c m other
      | sum-*ℤ (c *ℤ power atoms m) (worth atoms row) (worth atoms other) =
    +ℤ-comm (worth atoms row *ℤ worth atoms other) ((c *ℤ power atoms m) *ℤ worth atoms other)

-- The row has this value.
record Means (atoms : Atoms) (x : ℤ) : Set where
  constructor _means_
  field
    row : Row
    exact : worth atoms row ≡ x

open Means public

module _ {atoms : Atoms} where
  as : {x y : ℤ} → x ≡ y → Means atoms x → Means atoms y
  as equal a = row a means trans (exact a) equal

  constant : (k : ℤ) → Means atoms k
  constant k = summand k [] end means trans (+ℤ-zero (k *ℤ pos 1)) (*ℤ-one k)

  atom : (i : ℕ) → Means atoms (integer-at atoms i)
  atom i = summand (pos 1) (i :: []) end means
    trans (+ℤ-zero _) (trans (+ℤ-zero _) (*ℤ-one (integer-at atoms i)))

  sum : {x y : ℤ} → Means atoms x → Means atoms y → Means atoms (x +ℤ y)
  sum a b = add (row a) (row b) means
    trans (worth-add atoms (row a) (row b)) (cong2 _+ℤ_ (exact a) (exact b))

  multiple : {x y : ℤ} → Means atoms x → Means atoms y → Means atoms (x *ℤ y)
  multiple a b = multiply (row a) (row b) means
    trans (worth-multiply atoms (row a) (row b)) (cong2 _*ℤ_ (exact a) (exact b))

  negation : {x : ℤ} → Means atoms x → Means atoms (-ℤ x)
  negation {x} a = as (cong -ℤ_ (+ℤ-zero x)) (multiple (constant (negsuc 0)) a)

  difference : {x y : ℤ} → Means atoms x → Means atoms y → Means atoms (x +ℤ -ℤ y)
  difference a b = sum a (negation b)

-- Signs

natural-* : (x y : ℤ) → is-natural x ≡ tt → is-natural y ≡ tt → is-natural (x *ℤ y) ≡ tt
natural-* (pos m) (pos n) _ _ = cong is-natural (sym (pos-* m n))

natural-square : (x : ℤ) → is-natural (x *ℤ x) ≡ tt
natural-square (pos n) = natural-* (pos n) (pos n) refl refl
natural-square (negsuc n) =
  trans (cong is-natural (sym (*ℤ-negated (pos (suc n)) (negsuc n))))
    (natural-* (pos (suc n)) (pos (suc n)) refl refl)

natural-gap : (a b : ℕ) → a ≤ b ≡ tt → pos a ≤ℤ pos b ≡ tt
natural-gap a b h =
  cong-pred (λ z → is-natural (pos z +ℤ -ℤ pos a) ≡ tt) (∸+2 {b} {a} h) (above (b ∸ a))
  where
  above : (d : ℕ) → is-natural (pos (d + a) +ℤ -ℤ pos a) ≡ tt
  above d rewrite pos-+ d a | +ℤ-assoc (pos d) (pos a) (-ℤ pos a) | +ℤ-inverse (pos a)
    | +ℤ-zero (pos d) = refl

private
  holds-natural : Atoms → ℕ → 𝔹
  holds-natural no-atoms _ = tt
  holds-natural (withℕ _ _) zero = tt
  holds-natural (withℕ _ rest) (suc i) = holds-natural rest i
  holds-natural (withℤ _ _) zero = ff
  holds-natural (withℤ _ rest) (suc i) = holds-natural rest i

  natural-atom : (atoms : Atoms) (i : ℕ)
    → holds-natural atoms i ≡ tt → is-natural (integer-at atoms i) ≡ tt
  natural-atom no-atoms _ _ = refl
  natural-atom (withℕ _ _) zero _ = refl
  natural-atom (withℕ _ rest) (suc i) h = natural-atom rest i h
  natural-atom (withℤ _ rest) (suc i) h = natural-atom rest i h

  all-natural : Atoms → Monomial → 𝔹
  all-natural _ [] = tt
  all-natural atoms (i :: m) = holds-natural atoms i && all-natural atoms m

  natural-power : (atoms : Atoms) (m : Monomial)
    → all-natural atoms m ≡ tt → is-natural (power atoms m) ≡ tt
  natural-power _ [] _ = refl
  natural-power atoms (i :: m) h with holds-natural atoms i | natural-atom atoms i
  ... | tt | first = natural-* (integer-at atoms i) _ (first refl) (natural-power atoms m h)

-- Whether the row is at most zero whatever the atoms are.
never-positive : Atoms → Row → 𝔹
never-positive _ end = tt
never-positive atoms (summand (pos zero) _ rest) = never-positive atoms rest
never-positive _ (summand (pos (suc _)) _ _) = ff
never-positive atoms (summand (negsuc _) m rest) = all-natural atoms m && never-positive atoms rest

at-most-zero : (atoms : Atoms) (cs : Row)
  → never-positive atoms cs ≡ tt → is-natural (-ℤ worth atoms cs) ≡ tt
at-most-zero _ end _ = refl
at-most-zero atoms (summand (pos zero) _ rest) h = at-most-zero atoms rest h
at-most-zero atoms (summand (negsuc k) m rest) h with all-natural atoms m | natural-power atoms m
... | tt | first
  rewrite -ℤ-+ (negsuc k *ℤ power atoms m) (worth atoms rest)
    | -ℤ-twice (pos (suc k) *ℤ power atoms m) =
  natural-+ (pos (suc k) *ℤ power atoms m) _ (natural-* (pos (suc k)) _ refl (first refl))
    (at-most-zero atoms rest h)

-- Whether the row is negative whatever the atoms are.
always-negative : Atoms → Row → 𝔹
always-negative atoms cs = never-positive atoms (insert (pos 1) [] cs)

not-natural : (atoms : Atoms) (cs : Row)
  → always-negative atoms cs ≡ tt → is-natural (worth atoms cs) ≡ tt → ⊥
not-natural atoms cs negative =
  below-zero (worth atoms cs)
    (trans (cong (λ z → is-natural (-ℤ z)) (sym (worth-insert atoms (pos 1) [] cs)))
      (at-most-zero atoms (insert (pos 1) [] cs) negative))
  where
  below-zero : (x : ℤ) → is-natural (-ℤ (pos 1 +ℤ x)) ≡ tt → is-natural x ≡ tt → ⊥
  below-zero (pos _) () _
  below-zero (negsuc _) _ ()
