-- Trees of choices: hypotheses about all values, and counting.
module members where

open import bool
open import curry.counting
open import eq
open import list
open import nat
open import nondet
open import nondet-membership using (vals-of-$*)
open import nondet-thms using (_∈_; ndrefl; left; right)

upto : ℕ → ND ℕ
upto zero = Val 0
upto (suc n) = Val 0 ?? suc $* upto n

general-hypothesis : {A B : Set} (p : B → 𝔹) (f : A → ND B) (nx : ND A)
  → ((x : A) → f x satisfy p ≡ tt) → (f *$* nx) satisfy p ≡ tt
general-hypothesis = ?

exchange : (n : ℕ) → #distinct _=ℕ_ (vals-of (upto n)) ≡ suc n
exchange = ?
