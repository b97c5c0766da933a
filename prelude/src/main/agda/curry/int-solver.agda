-- Equations between sums of integers, proved by sorting their terms.
module curry.int-solver where

open import bool
open import curry.int
open import curry.int-thms
open import eq
open import nat

infixl 5 _plusℤ_

-- A sum as it is written. The number of an atom says where it goes in the sorted sum.
data Sumℤ : Set where
  atomℤ : ℕ → ℤ → Sumℤ
  numberℤ : ℤ → Sumℤ
  _plusℤ_ : Sumℤ → Sumℤ → Sumℤ
  minusℤ : Sumℤ → Sumℤ

valueℤ : Sumℤ → ℤ
valueℤ (atomℤ _ x) = x
valueℤ (numberℤ x) = x
valueℤ (a plusℤ b) = valueℤ a +ℤ valueℤ b
valueℤ (minusℤ a) = -ℤ valueℤ a

private
  data Atoms : Set where
    none : Atoms
    more : ℕ → ℤ → Atoms → Atoms

  total : Atoms → ℤ
  total none = pos 0
  total (more _ x rest) = x +ℤ total rest

  insert : ℕ → ℤ → Atoms → Atoms
  insert i x none = more i x none
  insert i x (more j y rest) =
    if i < j then more i x (more j y rest) else more j y (insert i x rest)

  total-insert : (i : ℕ) (x : ℤ) (atoms : Atoms) → total (insert i x atoms) ≡ x +ℤ total atoms
  total-insert _ _ none = refl
  total-insert i x (more j y rest) with i < j
  ... | tt = refl
  ... | ff = trans (cong (λ z → y +ℤ z) (total-insert i x rest)) (+ℤ-swap y x (total rest))

  -- A constant, what is added to it, and what is taken from it.
  data Sorted : Set where
    sorted : ℤ → Atoms → Atoms → Sorted

  worth : Sorted → ℤ
  worth (sorted k added taken) = k +ℤ (total added +ℤ -ℤ total taken)

  add take : Sumℤ → Sorted → Sorted
  add (atomℤ i x) (sorted k added taken) = sorted k (insert i x added) taken
  add (numberℤ x) (sorted k added taken) = sorted (x +ℤ k) added taken
  add (a plusℤ b) s = add a (add b s)
  add (minusℤ a) s = take a s
  take (atomℤ i x) (sorted k added taken) = sorted k added (insert i x taken)
  take (numberℤ x) (sorted k added taken) = sorted (-ℤ x +ℤ k) added taken
  take (a plusℤ b) s = take a (take b s)
  take (minusℤ a) s = add a s

  worth-add : (a : Sumℤ) (s : Sorted) → worth (add a s) ≡ valueℤ a +ℤ worth s
  worth-take : (a : Sumℤ) (s : Sorted) → worth (take a s) ≡ -ℤ valueℤ a +ℤ worth s
  worth-add (atomℤ i x) (sorted k added taken)
    rewrite total-insert i x added | +ℤ-assoc x (total added) (-ℤ total taken) = +ℤ-swap k x _
  worth-add (numberℤ x) (sorted k _ _) = +ℤ-assoc x k _
  worth-add (a plusℤ b) s rewrite worth-add a (add b s) | worth-add b s =
    sym (+ℤ-assoc (valueℤ a) (valueℤ b) (worth s))
  worth-add (minusℤ a) s = worth-take a s
  worth-take (atomℤ i x) (sorted k added taken)
    rewrite total-insert i x taken | -ℤ-+ x (total taken)
      | +ℤ-swap (total added) (-ℤ x) (-ℤ total taken) = +ℤ-swap k (-ℤ x) _
  worth-take (numberℤ x) (sorted k _ _) = +ℤ-assoc (-ℤ x) k _
  worth-take (a plusℤ b) s
    rewrite worth-take a (take b s) | worth-take b s | -ℤ-+ (valueℤ a) (valueℤ b) =
    sym (+ℤ-assoc (-ℤ valueℤ a) (-ℤ valueℤ b) (worth s))
  worth-take (minusℤ a) s rewrite -ℤ-twice (valueℤ a) = worth-add a s

  difference : Sumℤ → Sumℤ → Sorted
  difference a b = add (a plusℤ minusℤ b) (sorted (pos 0) none none)

  balanced : Sorted → Sorted
  balanced (sorted _ added _) = sorted (pos 0) added added

  worth-balanced : (s : Sorted) → worth (balanced s) ≡ pos 0
  worth-balanced (sorted _ added _) = +ℤ-inverse (total added)

-- The last argument is refl whenever the two sums have the same terms.
rearrangeℤ : (a b : Sumℤ) → difference a b ≡ balanced (difference a b) → valueℤ a ≡ valueℤ b
rearrangeℤ a b cancels =
  trans (sym (-ℤ-twice x)) (trans (cong -ℤ_ (sym (-ℤ-unique x (-ℤ y) is-zero))) (-ℤ-twice y))
  where
  x y : ℤ
  x = valueℤ a
  y = valueℤ b

  is-zero : x +ℤ -ℤ y ≡ pos 0
  is-zero = trans (sym (+ℤ-zero (x +ℤ -ℤ y)))
    (trans (sym (worth-add (a plusℤ minusℤ b) (sorted (pos 0) none none)))
      (trans (cong worth cancels) (worth-balanced (difference a b))))

-- The same, to carry a bound from the second sum to the first.
boundℤ : (a b : Sumℤ) → difference a b ≡ balanced (difference a b)
  → is-natural (valueℤ b) ≡ tt → is-natural (valueℤ a) ≡ tt
boundℤ a b cancels = trans (cong is-natural (rearrangeℤ a b cancels))
