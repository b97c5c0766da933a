-- The two encodings of perm have the same results.
module examples.encodings-agree where

open import bool
open import eq
open import list
open import nondet
open import nondet-membership
open import nondet-thms
open import product
import examples.planned-choices
import examples.set-of-values as Values

-- Whatever plans are, each planned result is one of the values.
module Sound
  (Choice : Set) (choose : Choice → 𝔹) (lchoice : Choice → Choice) (rchoice : Choice → Choice)
  where

  open examples.planned-choices Choice choose lchoice rchoice using (ndinsert; perm)

  ndinsert-sound : {A : Set} (ch : Choice) (x : A) (xs : 𝕃 A)
    → ndinsert ch x xs ∈ Values.ndinsert x xs
  ndinsert-sound _ _ [] = ndrefl
  ndinsert-sound ch x (y :: ys) =
    ∈-if (choose ch)
      (λ _ → left _ _ ndrefl)
      (λ _ → right _ _ (∈-$* (_::_ y) _ (Values.ndinsert x ys) (ndinsert-sound (lchoice ch) x ys)))

  perm-sound : {A : Set} (ch : Choice) (xs : 𝕃 A) → perm ch xs ∈ Values.perm xs
  perm-sound _ [] = ndrefl
  perm-sound ch (x :: xs) =
    ∈-bind (Values.ndinsert x) (perm (rchoice ch) xs) (Values.perm xs)
      (perm-sound (rchoice ch) xs) (ndinsert-sound (lchoice ch) x (perm (rchoice ch) xs))

-- The converse needs enough plans. Finite trees of decisions are enough.
data Plan : Set where
  first-always : Plan
  decide : 𝔹 → Plan → Plan → Plan

choose : Plan → 𝔹
choose first-always = tt
choose (decide first _ _) = first

lchoice : Plan → Plan
lchoice first-always = first-always
lchoice (decide _ l _) = l

rchoice : Plan → Plan
rchoice first-always = first-always
rchoice (decide _ _ r) = r

open examples.planned-choices Plan choose lchoice rchoice using (ndinsert; perm)

ndinsert-complete : {A : Set} (x : A) (xs result : 𝕃 A)
  → result ∈ Values.ndinsert x xs → Σ Plan (λ plan → ndinsert plan x xs ≡ result)
ndinsert-complete _ [] _ ndrefl = first-always , refl
ndinsert-complete _ (_ :: _) _ (left _ _ ndrefl) = first-always , refl
ndinsert-complete x (y :: ys) _ (right _ _ path)
  with ∈-$*-inverse (_::_ y) (Values.ndinsert x ys) path
... | rest , inner , whole with ndinsert-complete x ys rest inner
...   | plan , gives = decide ff plan first-always , trans (cong (_::_ y) gives) (sym whole)

perm-complete : {A : Set} (xs result : 𝕃 A)
  → result ∈ Values.perm xs → Σ Plan (λ plan → perm plan xs ≡ result)
perm-complete [] _ ndrefl = first-always , refl
perm-complete (x :: xs) result path with ∈-*$*-inverse (Values.ndinsert x) (Values.perm xs) path
... | rest , permuted , inserted
  with perm-complete xs rest permuted | ndinsert-complete x rest result inserted
...   | for-rest , gives-rest | for-x , gives-result =
  decide tt for-x for-rest , trans (cong (ndinsert for-x x) gives-rest) gives-result
