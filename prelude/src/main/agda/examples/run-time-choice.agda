-- Lists with failure and choice among their constructors, from Antoy, Hanus and Libby, "Proving
-- Non-Deterministic Computations in Agda". They let a failure lie unused inside a value, as Curry
-- does, but they give run-time choice where Curry has call-time choice.
module examples.run-time-choice where

open import bool
open import eq
open import list using (𝕃; []; _::_; _++_)
open import negation
open import nondet
open import nondet-thms
open import product

data List (A : Set) : Set where
  empty : List A
  cons : A → List A → List A
  Fail-List : List A
  _??-List_ : List A → List A → List A

tail : {A : Set} → List A → List A
tail (cons _ xs) = xs
tail empty = Fail-List
tail Fail-List = Fail-List
tail (l1 ??-List l2) = tail l1 ??-List tail l2

-- The values of Curry's head.
heads : {A : Set} → List A → 𝕃 A
heads empty = []
heads (cons x _) = x :: []
heads Fail-List = []
heads (l1 ??-List l2) = heads l1 ++ heads l2

-- head (x : tail []) is x: a failure that is not needed does no harm.
unused-failure : {A : Set} (x : A) → heads (cons x (tail empty)) ≡ x :: []
unused-failure _ = refl

-- l ⇓ xs: some way of choosing turns l into the ordinary list xs.
infix 3 _⇓_
data _⇓_ {A : Set} : List A → 𝕃 A → Set where
  end : empty ⇓ []
  next : {x : A} {l : List A} {xs : 𝕃 A} → l ⇓ xs → cons x l ⇓ x :: xs
  first : {l1 l2 : List A} {xs : 𝕃 A} → l1 ⇓ xs → l1 ??-List l2 ⇓ xs
  second : {l1 l2 : List A} {xs : 𝕃 A} → l2 ⇓ xs → l1 ??-List l2 ⇓ xs

append : {A : Set} → List A → List A → List A
append empty back = back
append (cons x front) back = cons x (append front back)
append Fail-List _ = Fail-List
append (l1 ??-List l2) back = append l1 back ??-List append l2 back

twice : {A : Set} → List A → List A
twice l = append l l

append-values : {A : Set} {front back : List A} {xs ys : 𝕃 A}
  → front ⇓ xs → back ⇓ ys → append front back ⇓ xs ++ ys
append-values end rest = rest
append-values (next way) rest = next (append-values way rest)
append-values (first way) rest = first (append-values way rest)
append-values (second way) rest = second (append-values way rest)

-- Run-time choice: the two uses of one argument choose independently.
run-time-choice : {A : Set} (l : List A) (xs ys : 𝕃 A) → l ⇓ xs → l ⇓ ys → twice l ⇓ xs ++ ys
run-time-choice _ _ _ = append-values

-- So twice ([tt] ? [ff]) has a value here that it does not have under call-time choice.
not-call-time-choice :
  (twice (cons tt empty ??-List cons ff empty) ⇓ tt :: ff :: [])
  ∧ ¬ (tt :: ff :: [] ∈ (λ xs → xs ++ xs) $* (Val (tt :: []) ?? Val (ff :: [])))
not-call-time-choice = first (next (second (next end))) , never-mixed
  where
  never-mixed : ¬ (tt :: ff :: [] ∈ Val (tt :: tt :: []) ?? Val (ff :: ff :: []))
  never-mixed (left _ _ ())
  never-mixed (right _ _ ())
