-- The "planned choices" encoding: a non-deterministic function takes a plan that makes its choices.
-- Nothing is known about plans, so a theorem holds whatever is chosen. Definitions and statements
-- are those of Antoy, Hanus and Libby, "Proving Non-Deterministic Computations in Agda".
open import bool

module examples.planned-choices
  (Choice : Set)
  (choose : Choice → 𝔹)
  (lchoice : Choice → Choice)
  (rchoice : Choice → Choice)
  where

open import eq
open import examples.even-double
open import list
open import nat

eo : Choice → ℕ → ℕ
eo ch n = if choose ch then n else suc n

even-double-eo-true : (ch : Choice) (n : ℕ) → even (double (eo ch n)) ≡ tt
even-double-eo-true ch n = even-double-true (eo ch n)

ndinsert : {A : Set} → Choice → A → 𝕃 A → 𝕃 A
ndinsert _ n [] = n :: []
ndinsert ch n (x :: xs) = if choose ch then n :: x :: xs else x :: ndinsert (lchoice ch) n xs

perm : {A : Set} → Choice → 𝕃 A → 𝕃 A
perm _ [] = []
perm ch (y :: ys) = ndinsert (lchoice ch) y (perm (rchoice ch) ys)

ndinsert-length : {A : Set} (ch : Choice) (x : A) (xs : 𝕃 A)
  → length (ndinsert ch x xs) ≡ suc (length xs)
ndinsert-length _ _ [] = refl
ndinsert-length ch x (_ :: xs) with choose ch
... | tt = refl
... | ff = cong suc (ndinsert-length (lchoice ch) x xs)

perm-length : {A : Set} (ch : Choice) (xs : 𝕃 A) → length (perm ch xs) =ℕ length xs ≡ tt
perm-length _ [] = refl
perm-length ch (x :: xs) rewrite ndinsert-length (lchoice ch) x (perm (rchoice ch) xs) =
  perm-length (rchoice ch) xs
