-- A free variable of Curry is a generator of all values, and never ends. A fuel argument makes it
-- terminate, and loses nothing: enough fuel reaches any value.
module examples.generators where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-membership
open import nondet-thms
open import nat-thms
open import product

any-bool : ND 𝔹
any-bool = Val tt ?? Val ff

any-nat : (fuel : ℕ) → ND ℕ
any-nat zero = Val zero
any-nat (suc fuel) = Val zero ?? suc $* any-nat fuel

any-list : {A : Set} → ND A → (fuel : ℕ) → ND (𝕃 A)
any-list _ zero = Val []
any-list element (suc fuel) = Val [] ?? (λ x → (_::_ x) $* any-list element fuel) *$* element

any-bool-reaches : (b : 𝔹) → b ∈ any-bool
any-bool-reaches tt = left _ _ ndrefl
any-bool-reaches ff = right _ _ ndrefl

any-nat-reaches : (n fuel : ℕ) → n ≤ fuel ≡ tt → n ∈ any-nat fuel
any-nat-reaches zero zero _ = ndrefl
any-nat-reaches zero (suc _) _ = left _ _ ndrefl
any-nat-reaches (suc _) zero ()
any-nat-reaches (suc n) (suc fuel) enough =
  right _ _ (∈-$* suc n (any-nat fuel) (any-nat-reaches n fuel enough))

any-nat-complete : (n : ℕ) → Σ ℕ (λ fuel → n ∈ any-nat fuel)
any-nat-complete n = n , any-nat-reaches n n (≤-refl n)

any-list-reaches : {A : Set} (element : ND A) → ((x : A) → x ∈ element)
  → (xs : 𝕃 A) (fuel : ℕ) → length xs ≤ fuel ≡ tt → xs ∈ any-list element fuel
any-list-reaches _ _ [] zero _ = ndrefl
any-list-reaches _ _ [] (suc _) _ = left _ _ ndrefl
any-list-reaches _ _ (_ :: _) zero ()
any-list-reaches element reaches (x :: xs) (suc fuel) enough =
  right _ _ (∈-bind (λ y → (_::_ y) $* any-list element fuel) x element (reaches x)
    (∈-$* (_::_ x) xs (any-list element fuel) (any-list-reaches element reaches xs fuel enough)))

any-list-complete : (bs : 𝕃 𝔹) → Σ ℕ (λ fuel → bs ∈ any-list any-bool fuel)
any-list-complete bs =
  length bs , any-list-reaches any-bool any-bool-reaches bs (length bs) (≤-refl (length bs))
