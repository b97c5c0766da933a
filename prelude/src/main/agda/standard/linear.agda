-- What the step arith writes on Agda's built-in numbers. It needs no library, so m ≤ n is m - n ≡ 0.
-- A proof denies its goal, goes through cases, and in each adds up bounds to an impossible one.
{-# OPTIONS --safe --without-K #-}
module standard.linear where

open import Agda.Builtin.Bool
open import Agda.Builtin.Equality
open import Agda.Builtin.Nat
open import Agda.Builtin.Unit

data Impossible : Set where

-- The values of the atoms, and the coefficients of a sum.
data Numbers : Set where
  none : Numbers
  also : Nat → Numbers → Numbers

data Term : Set where
  atom num : Nat → Term
  plus : Term → Term → Term
  times-left : Nat → Term → Term
  times-right : Term → Nat → Term

at : Numbers → Nat → Nat
at none _ = 0
at (also x _) zero = x
at (also _ xs) (suc i) = at xs i

value : Numbers → Term → Nat
value xs (atom i) = at xs i
value _ (num k) = k
value xs (plus s t) = value xs s + value xs t
value xs (times-left k t) = k * value xs t
value xs (times-right t k) = value xs t * k

AtMost : Numbers → Term → Term → Set
AtMost xs s t = value xs s - value xs t ≡ 0

-- A reason why one term is at most another.
data Bound (xs : Numbers) : Set where
  at-most : (s t : Term) → AtMost xs s t → Bound xs
  equal : (s t : Term) → value xs s ≡ value xs t → Bound xs
  equal-back : (s t : Term) → value xs t ≡ value xs s → Bound xs
  added : Bound xs → Bound xs → Bound xs
  multiplied : Nat → Bound xs → Bound xs

private
  infix 4 _≼_

  data _≼_ : Nat → Nat → Set where
    least : {n : Nat} → zero ≼ n
    next : {m n : Nat} → m ≼ n → suc m ≼ suc n

  reflexive : (n : Nat) → n ≼ n
  reflexive zero = least
  reflexive (suc n) = next (reflexive n)

  transitive : {l m n : Nat} → l ≼ m → m ≼ n → l ≼ n
  transitive least _ = least
  transitive (next p) (next q) = next (transitive p q)

  never-above : {n : Nat} → suc n ≼ n → Impossible
  never-above (next p) = never-above p

  below-suc : {m n : Nat} → m ≼ n → m ≼ suc n
  below-suc least = least
  below-suc (next p) = next (below-suc p)

  ≼-plus : {a b c d : Nat} → a ≼ b → c ≼ d → a + c ≼ b + d
  ≼-plus {b = zero} least q = q
  ≼-plus {b = suc b} least q = below-suc (≼-plus {b = b} least q)
  ≼-plus (next p) q = next (≼-plus p q)

  ≼-times : {a b c d : Nat} → a ≼ b → c ≼ d → a * c ≼ b * d
  ≼-times least _ = least
  ≼-times (next p) q = ≼-plus q (≼-times p q)

  from-minus : (m n : Nat) → m - n ≡ 0 → m ≼ n
  from-minus zero _ _ = least
  from-minus (suc m) (suc n) none-left = next (from-minus m n none-left)

  plus-zero : (n : Nat) → n + 0 ≡ n
  plus-zero zero = refl
  plus-zero (suc n) rewrite plus-zero n = refl

  plus-suc : (m n : Nat) → m + suc n ≡ suc (m + n)
  plus-suc zero _ = refl
  plus-suc (suc m) n rewrite plus-suc m n = refl

  regroup : (a b c : Nat) → (a + b) + c ≡ a + (b + c)
  regroup zero _ _ = refl
  regroup (suc a) b c rewrite regroup a b c = refl

  pass : (a b c : Nat) → a + (b + c) ≡ b + (a + c)
  pass zero _ _ = refl
  pass (suc a) b c rewrite plus-suc b (a + c) | pass a b c = refl

  interleave : (a b c d : Nat) → (a + b) + (c + d) ≡ (a + c) + (b + d)
  interleave a b c d rewrite regroup a b (c + d) | regroup a c (b + d) | pass b c d = refl

  times-zero : (n : Nat) → n * 0 ≡ 0
  times-zero zero = refl
  times-zero (suc n) = times-zero n

  times-suc : (m n : Nat) → m * suc n ≡ m + m * n
  times-suc zero _ = refl
  times-suc (suc m) n rewrite times-suc m n | pass n m (m * n) = refl

  times-turn : (m n : Nat) → m * n ≡ n * m
  times-turn m zero = times-zero m
  times-turn m (suc n) rewrite times-suc m n | times-turn m n = refl

  sum-times : (a b c : Nat) → (a + b) * c ≡ a * c + b * c
  sum-times zero _ _ = refl
  sum-times (suc a) b c rewrite sum-times a b c | regroup c (a * c) (b * c) = refl

  -- A row has the constant, and then a coefficient for each atom.

  dot : Numbers → Numbers → Nat
  dot (also c cs) (also x xs) = c * x + dot cs xs
  dot _ _ = 0

  unit : Nat → Numbers
  unit zero = also 1 none
  unit (suc i) = also 0 (unit i)

  merge : Numbers → Numbers → Numbers
  merge none ds = ds
  merge (also c cs) none = also c cs
  merge (also c cs) (also d ds) = also (c + d) (merge cs ds)

  scale : Nat → Numbers → Numbers
  scale _ none = none
  scale k (also c cs) = also (k * c) (scale k cs)

  row : Term → Numbers
  row (atom i) = unit (suc i)
  row (num k) = also k none
  row (plus s t) = merge (row s) (row t)
  row (times-left k t) = scale k (row t)
  row (times-right t k) = scale k (row t)

  dot-unit : (i : Nat) (xs : Numbers) → dot (unit i) xs ≡ at xs i
  dot-unit zero none = refl
  dot-unit (suc _) none = refl
  dot-unit zero (also x _) rewrite plus-zero x = plus-zero x
  dot-unit (suc i) (also _ xs) = dot-unit i xs

  dot-merge : (cs ds xs : Numbers) → dot (merge cs ds) xs ≡ dot cs xs + dot ds xs
  dot-merge none _ _ = refl
  dot-merge (also c cs) none xs rewrite plus-zero (dot (also c cs) xs) = refl
  dot-merge (also _ _) (also _ _) none = refl
  dot-merge (also c cs) (also d ds) (also x xs) rewrite dot-merge cs ds xs | sum-times c d x =
    interleave (c * x) (d * x) (dot cs xs) (dot ds xs)

  scale-one : (k c x r : Nat) → (k * c) * x + k * r ≡ k * (c * x + r)
  scale-one zero _ _ _ = refl
  scale-one (suc k) c x r
    rewrite sum-times c (k * c) x | interleave (c * x) (k * c * x) r (k * r) | scale-one k c x r =
    refl

  dot-scale : (k : Nat) (cs xs : Numbers) → dot (scale k cs) xs ≡ k * dot cs xs
  dot-scale k none _ rewrite times-zero k = refl
  dot-scale k (also _ _) none rewrite times-zero k = refl
  dot-scale k (also c cs) (also x xs) rewrite dot-scale k cs xs = scale-one k c x (dot cs xs)

  dot-row : (xs : Numbers) (t : Term) → dot (row t) (also 1 xs) ≡ value xs t
  dot-row xs (atom i) = dot-unit i xs
  dot-row _ (num k) rewrite plus-zero (k * 1) | times-turn k 1 = plus-zero k
  dot-row xs (plus s t)
    rewrite dot-merge (row s) (row t) (also 1 xs) | dot-row xs s | dot-row xs t = refl
  dot-row xs (times-left k t) rewrite dot-scale k (row t) (also 1 xs) | dot-row xs t = refl
  dot-row xs (times-right t k) rewrite dot-scale k (row t) (also 1 xs) | dot-row xs t =
    times-turn k (value xs t)

  -- How far the coefficients of the first row go beyond those of the second, in all.
  excess : Numbers → Numbers → Nat
  excess none _ = 0
  excess (also c cs) none = c + excess cs none
  excess (also c cs) (also d ds) = (c - d) + excess cs ds

  dot-below : (cs ds xs : Numbers) → excess cs ds ≡ 0 → dot cs xs ≼ dot ds xs
  dot-below none _ _ _ = least
  dot-below (also _ _) _ none _ = least
  dot-below (also zero cs) none (also _ xs) rest = dot-below cs none xs rest
  dot-below (also c cs) (also d ds) (also x xs) rest with c - d | from-minus c d
  ... | zero | first = ≼-plus (≼-times (first refl) (reflexive x)) (dot-below cs ds xs rest)

  lower upper : {xs : Numbers} → Bound xs → Term
  lower (at-most s _ _) = s
  lower (equal s _ _) = s
  lower (equal-back s _ _) = s
  lower (added p q) = plus (lower p) (lower q)
  lower (multiplied k p) = times-left k (lower p)
  upper (at-most _ t _) = t
  upper (equal _ t _) = t
  upper (equal-back _ t _) = t
  upper (added p q) = plus (upper p) (upper q)
  upper (multiplied k p) = times-left k (upper p)

  holds : (xs : Numbers) (p : Bound xs) → value xs (lower p) ≼ value xs (upper p)
  holds xs (at-most s t none-left) = from-minus (value xs s) (value xs t) none-left
  holds xs (equal _ t same) rewrite same = reflexive (value xs t)
  holds xs (equal-back s _ same) rewrite same = reflexive (value xs s)
  holds xs (added p q) = ≼-plus (holds xs p) (holds xs q)
  holds xs (multiplied k p) = ≼-times (reflexive k) (holds xs p)

  IsZero : Nat → Set
  IsZero zero = ⊤
  IsZero (suc _) = Impossible

  is-zero : (n : Nat) → IsZero n → n ≡ 0
  is-zero zero _ = refl

  by-rows : (xs : Numbers) (s t : Term) → excess (row s) (row t) ≡ 0 → value xs s ≼ value xs t
  by-rows xs s t fits with dot-below (row s) (row t) (also 1 xs) fits
  ... | below rewrite dot-row xs s | dot-row xs t = below

  trichotomy : {G : Set} (m n : Nat) → (suc m - n ≡ 0 → G) → (m ≡ n → G) → (suc n - m ≡ 0 → G) → G
  trichotomy zero zero _ same _ = same refl
  trichotomy zero (suc zero) less _ _ = less refl
  trichotomy zero (suc (suc _)) less _ _ = less refl
  trichotomy (suc zero) zero _ _ more = more refl
  trichotomy (suc (suc _)) zero _ _ more = more refl
  trichotomy (suc m) (suc n) less same more = trichotomy m n less (λ { refl → same refl }) more

  zero-minus : (n : Nat) → 0 - n ≡ 0
  zero-minus zero = refl
  zero-minus (suc _) = refl

  not-above : (m n : Nat) → (suc n - m ≡ 0 → Impossible) → m - n ≡ 0
  not-above zero n _ = zero-minus n
  not-above (suc m) zero never with never (zero-minus m)
  ... | ()
  not-above (suc m) (suc n) never = not-above m n never

  both-ways : {m n : Nat} → m ≼ n → n ≼ m → m ≡ n
  both-ways least least = refl
  both-ways (next p) (next q) rewrite both-ways p q = refl

  subtract : {G : Set} (m n : Nat) → (m - n ≡ 0 → G) → ((m - n) + n ≡ m → G) → G
  subtract m zero _ whole = whole (plus-zero m)
  subtract zero (suc _) cut _ = cut refl
  subtract (suc m) (suc n) cut whole = subtract m n cut (λ back → whole (restored back))
    where
    restored : (m - n) + n ≡ m → (m - n) + suc n ≡ suc m
    restored back rewrite plus-suc (m - n) n | back = refl

-- The last argument is inferred if the lower term is above the upper one in each coefficient.
add-up : (xs : Numbers) (p : Bound xs)
  → IsZero (excess (row (plus (num 1) (upper p))) (row (lower p))) → Impossible
add-up xs p fits =
  never-above
    (transitive (by-rows xs (plus (num 1) (upper p)) (lower p) (is-zero _ fits)) (holds xs p))

-- Goals

anything : ∀ {ℓ} {G : Set ℓ} → Impossible → G
anything ()

deny : (xs : Numbers) (s t : Term) → (AtMost xs (plus (num 1) t) s → Impossible) → AtMost xs s t
deny xs s t = not-above (value xs s) (value xs t)

antisymmetric : (xs : Numbers) (s t : Term)
  → AtMost xs s t → AtMost xs t s → value xs s ≡ value xs t
antisymmetric xs s t up down =
  both-ways (from-minus (value xs s) (value xs t) up) (from-minus (value xs t) (value xs s) down)

-- Cases

by-difference : (xs : Numbers) (s t : Term) → (AtMost xs s t → Impossible)
  → ((value xs s - value xs t) + value xs t ≡ value xs s → Impossible) → Impossible
by-difference xs s t = subtract (value xs s) (value xs t)

by-order : (xs : Numbers) (s t : Term) → (AtMost xs (plus (num 1) s) t → Impossible)
  → (value xs s ≡ value xs t → Impossible) → (AtMost xs (plus (num 1) t) s → Impossible)
  → Impossible
by-order xs s t = trichotomy (value xs s) (value xs t)

-- The test _<_, in both directions and with both answers

from-true : (m n : Nat) → (m < n) ≡ true → suc m - n ≡ 0
from-true zero (suc n) _ = zero-minus n
from-true (suc m) (suc n) less = from-true m n less

from-false : (m n : Nat) → (m < n) ≡ false → n - m ≡ 0
from-false m zero _ = zero-minus m
from-false (suc m) (suc n) not-less = from-false m n not-less

to-true : (m n : Nat) → suc m - n ≡ 0 → (m < n) ≡ true
to-true zero (suc _) _ = refl
to-true (suc m) (suc n) less = to-true m n less

to-false : (m n : Nat) → n - m ≡ 0 → (m < n) ≡ false
to-false _ zero _ = refl
to-false (suc m) (suc n) not-less = to-false m n not-less
