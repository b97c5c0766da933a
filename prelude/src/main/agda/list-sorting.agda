-- Sorted lists, in the form in which the search reasons about them. Two lists are permutations of
-- each other if every test passes equally many of their elements.
module list-sorting where

open import bool
open import bool-thms
open import eq
open import list
open import nat
open import nat-thms using (+inj1)

open import curry.counting public using (#passing)

-- Each element stands in the relation to all that follow it.
ascending : {A : Set} → (A → A → 𝔹) → 𝕃 A → 𝔹
ascending _ [] = tt
ascending before (x :: xs) = list-all (before x) xs && ascending before xs

insert-in-order : {A : Set} → (A → A → 𝔹) → A → 𝕃 A → 𝕃 A
insert-in-order _ x [] = x :: []
insert-in-order before x (y :: ys) =
  if before x y then x :: y :: ys else y :: insert-in-order before x ys

insertion-sort : {A : Set} → (A → A → 𝔹) → 𝕃 A → 𝕃 A
insertion-sort _ [] = []
insertion-sort before (x :: xs) = insert-in-order before x (insertion-sort before xs)

all-weaken : {A : Set} (p q : A → 𝔹) (xs : 𝕃 A)
  → list-all p xs ≡ tt → ((x : A) → p x ≡ tt → q x ≡ tt) → list-all q xs ≡ tt
all-weaken _ _ [] _ _ = refl
all-weaken p q (x :: xs) all implies =
  &&-combo (implies x (&&-fst all)) (all-weaken p q xs (&&-snd {p x} all) implies)

all-++ : {A : Set} (p : A → 𝔹) (xs ys : 𝕃 A)
  → list-all p xs ≡ tt → list-all p ys ≡ tt → list-all p (xs ++ ys) ≡ tt
all-++ _ [] _ _ back = back
all-++ p (x :: xs) ys front back =
  &&-combo (&&-fst {p x} front) (all-++ p xs ys (&&-snd {p x} front) back)

ascending-++ : {A : Set} (before : A → A → 𝔹) (xs ys : 𝕃 A)
  → ascending before xs ≡ tt → ascending before ys ≡ tt
  → list-all (λ x → list-all (before x) ys) xs ≡ tt → ascending before (xs ++ ys) ≡ tt
ascending-++ _ [] _ _ back _ = back
ascending-++ before (x :: xs) ys front back across =
  &&-combo (all-++ (before x) xs ys (&&-fst front) (&&-fst across))
    (ascending-++ before xs ys (&&-snd {list-all (before x) xs} front) back
      (&&-snd {list-all (before x) ys} across))

private
  none-fails : {A : Set} (p : A → 𝔹) (xs : 𝕃 A)
    → list-all p xs ≡ tt → #passing (λ x → ~ p x) xs ≡ 0
  none-fails _ [] _ = refl
  none-fails p (x :: xs) all with p x
  none-fails p (x :: xs) all | tt = none-fails p xs all
  none-fails p (x :: xs) () | ff

  first-passes : {A : Set} (p : A → 𝔹) (x : A) (xs : 𝕃 A)
    → #passing (λ y → ~ p y) (x :: xs) ≡ 0 → p x ≡ tt
  first-passes p x xs none with p x
  first-passes p x xs none | tt = refl
  first-passes p x xs () | ff

  first-is-least : {A : Set} (before : A → A → 𝔹) → ((x : A) → before x x ≡ tt)
    → (x y : A) (xs ys : 𝕃 A) → ascending before (x :: xs) ≡ tt
    → ((p : A → 𝔹) → #passing p (y :: ys) ≡ #passing p (x :: xs)) → before x y ≡ tt
  first-is-least before reflexive x y xs ys sorted same =
    first-passes (before x) y ys
      (trans (same (λ z → ~ before x z))
        (none-fails (before x) (x :: xs)
          (&&-combo (reflexive x) (&&-fst {list-all (before x) xs} sorted))))

-- A list has only one sorted permutation.
ascending-unique : {A : Set} (before : A → A → 𝔹) → ((x : A) → before x x ≡ tt)
  → ((x y : A) → before x y ≡ tt → before y x ≡ tt → x ≡ y)
  → (xs ys : 𝕃 A) → ascending before xs ≡ tt → ascending before ys ≡ tt
  → ((p : A → 𝔹) → #passing p xs ≡ #passing p ys) → xs ≡ ys
ascending-unique _ _ _ [] [] _ _ _ = refl
ascending-unique _ _ _ [] (_ :: _) _ _ same with same (λ _ → tt)
... | ()
ascending-unique _ _ _ (_ :: _) [] _ _ same with same (λ _ → tt)
... | ()
ascending-unique before reflexive antisymmetric (x :: xs) (y :: ys) one other same
  with antisymmetric x y (first-is-least before reflexive x y xs ys one (λ p → sym (same p)))
    (first-is-least before reflexive y x ys xs other same)
... | refl =
  cong (_::_ x)
    (ascending-unique before reflexive antisymmetric xs ys
      (&&-snd {list-all (before x) xs} one) (&&-snd {list-all (before x) ys} other)
      (λ p → +inj1 {if p x then 1 else 0} (same p)))
