-- Sorted lists, in the form in which the search reasons about them. Two lists are permutations of
-- each other if every test passes equally many of their elements.
module list-sorting where

open import bool
open import bool-thms
open import eq
open import list
open import nat
open import nat-thms using (+inj1; +perm)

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

-- Equality, if the relation is an order.
alike : {A : Set} → (A → A → 𝔹) → A → A → 𝔹
alike before x y = before x y && before y x

occurs : {A : Set} → (A → A → 𝔹) → A → 𝕃 A → 𝔹
occurs _ _ [] = ff
occurs before x (y :: ys) = if alike before x y then tt else occurs before x ys

-- Without its first occurrence.
take-out : {A : Set} → (A → A → 𝔹) → A → 𝕃 A → 𝕃 A
take-out _ _ [] = []
take-out before x (y :: ys) = if alike before x y then ys else y :: take-out before x ys

-- Being permutations, as a test that an induction can follow.
rearranges : {A : Set} → (A → A → 𝔹) → 𝕃 A → 𝕃 A → 𝔹
rearranges _ [] [] = tt
rearranges _ [] (_ :: _) = ff
rearranges before (x :: xs) ys = occurs before x ys && rearranges before xs (take-out before x ys)

all-weaken : {A : Set} (p q : A → 𝔹) (xs : 𝕃 A)
  → list-all p xs ≡ tt → ((x : A) → p x ≡ tt → q x ≡ tt) → list-all q xs ≡ tt
all-weaken _ _ [] _ _ = refl
all-weaken p q (x :: xs) all implies =
  &&-combo (implies x (&&-fst all)) (all-weaken p q xs (&&-snd {p x} all) implies)

all-&& : {A : Set} (p q : A → 𝔹) (xs : 𝕃 A)
  → list-all p xs ≡ tt → list-all q xs ≡ tt → list-all (λ x → p x && q x) xs ≡ tt
all-&& _ _ [] _ _ = refl
all-&& p q (x :: xs) one other =
  &&-combo (&&-combo (&&-fst {p x} one) (&&-fst {q x} other))
    (all-&& p q xs (&&-snd {p x} one) (&&-snd {q x} other))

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

all-front : {A : Set} (p : A → 𝔹) (xs ys : 𝕃 A) → list-all p (xs ++ ys) ≡ tt → list-all p xs ≡ tt
all-front _ [] _ _ = refl
all-front p (x :: xs) ys all = &&-combo (&&-fst {p x} all) (all-front p xs ys (&&-snd {p x} all))

all-back : {A : Set} (p : A → 𝔹) (xs ys : 𝕃 A) → list-all p (xs ++ ys) ≡ tt → list-all p ys ≡ tt
all-back _ [] _ all = all
all-back p (x :: xs) ys all = all-back p xs ys (&&-snd {p x} all)

ascending-parts : {A : Set} (before : A → A → 𝔹) (xs ys : 𝕃 A) → ascending before (xs ++ ys) ≡ tt
  → ascending before xs && list-all (λ x → list-all (before x) ys) xs && ascending before ys ≡ tt
ascending-parts _ [] _ sorted = sorted
ascending-parts before (x :: xs) ys sorted =
  &&-combo (&&-combo (all-front (before x) xs ys first) (&&-fst {ascending before xs} rest))
    (&&-combo (&&-combo (all-back (before x) xs ys first) (&&-fst {across} others))
      (&&-snd {across} others))
  where
  across = list-all (λ y → list-all (before y) ys) xs
  first = &&-fst {list-all (before x) (xs ++ ys)} sorted
  rest = ascending-parts before xs ys (&&-snd {list-all (before x) (xs ++ ys)} sorted)
  others = &&-snd {ascending before xs} rest

-- A list in which each element stands in the relation to every other.
ascending-level : {A : Set} (before : A → A → 𝔹) (xs : 𝕃 A)
  → list-all (λ x → list-all (before x) xs) xs ≡ tt → ascending before xs ≡ tt
ascending-level _ [] _ = refl
ascending-level before (x :: xs) level =
  &&-combo (&&-snd {before x x} (&&-fst level))
    (ascending-level before xs
      (all-weaken (λ y → list-all (before y) (x :: xs)) _ xs
        (&&-snd {list-all (before x) (x :: xs)} level) (λ y → &&-snd {before y x})))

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

module _ {A : Set} (before : A → A → 𝔹) (reflexive : (x : A) → before x x ≡ tt)
  (antisymmetric : (x y : A) → before x y ≡ tt → before y x ≡ tt → x ≡ y) where

  private
    counted-occurs : (x : A) (ys : 𝕃 A) {n : ℕ}
      → #passing (alike before x) ys ≡ suc n → occurs before x ys ≡ tt
    counted-occurs x [] ()
    counted-occurs x (y :: ys) counted with before x y && before y x
    ... | tt = refl
    ... | ff = counted-occurs x ys counted

    count-taken-out : (p : A → 𝔹) (x : A) (ys : 𝕃 A) → occurs before x ys ≡ tt
      → #passing p ys ≡ #passing p (x :: take-out before x ys)
    count-taken-out p x [] ()
    count-taken-out p x (y :: ys) found with before x y && before y x in same
    ... | tt rewrite antisymmetric x y (&&-fst same) (&&-snd {before x y} same) = refl
    ... | ff rewrite count-taken-out p x ys found =
      +perm (if p y then 1 else 0) (if p x then 1 else 0) _

    counts-itself : (x : A) (xs : 𝕃 A)
      → #passing (alike before x) (x :: xs)
        ≡ suc (#passing (alike before x) xs)
    counts-itself x xs rewrite reflexive x = refl

  rearranges-by-values : (xs ys : 𝕃 A)
    → ((x : A) → #passing (alike before x) xs ≡ #passing (alike before x) ys)
    → rearranges before xs ys ≡ tt
  rearranges-by-values [] [] _ = refl
  rearranges-by-values [] (y :: ys) same with trans (same y) (counts-itself y ys)
  ... | ()
  rearranges-by-values (x :: xs) ys same =
    &&-combo found
      (rearranges-by-values xs (take-out before x ys)
        (λ y →
          +inj1 {if alike before y x then 1 else 0}
            (trans (same y) (count-taken-out (alike before y) x ys found))))
    where
    found : occurs before x ys ≡ tt
    found = counted-occurs x ys (trans (sym (same x)) (counts-itself x xs))

  rearranges-by-counts : (xs ys : 𝕃 A)
    → ((p : A → 𝔹) → #passing p xs ≡ #passing p ys) → rearranges before xs ys ≡ tt
  rearranges-by-counts xs ys same = rearranges-by-values xs ys (λ x → same (alike before x))

  private
    counts-if-rearranged : (xs ys : 𝕃 A) → rearranges before xs ys ≡ tt
      → (p : A → 𝔹) → #passing p xs ≡ #passing p ys
    counts-if-rearranged [] [] _ _ = refl
    counts-if-rearranged [] (_ :: _) ()
    counts-if-rearranged (x :: xs) ys both p
      rewrite count-taken-out p x ys (&&-fst both)
      | counts-if-rearranged xs (take-out before x ys) (&&-snd {occurs before x ys} both) p = refl

  -- It is enough to count each value.
  counts-by-values : (xs ys : 𝕃 A)
    → ((x : A) → #passing (alike before x) xs ≡ #passing (alike before x) ys)
    → (p : A → 𝔹) → #passing p xs ≡ #passing p ys
  counts-by-values xs ys same = counts-if-rearranged xs ys (rearranges-by-values xs ys same)
