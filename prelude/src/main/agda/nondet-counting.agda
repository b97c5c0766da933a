-- How many values a map or a bind has, and what follows if none of them is tt.
module nondet-counting where

open import bool
open import eq
open import nat
open import nat-thms using (+0; *distribr)
open import nondet
open import nondet-membership using (eventually-from-∈)
open import nondet-thms

count-$* : {A B : Set} (f : A → B) (nx : ND A) → #vals (f $* nx) ≡ #vals nx
count-$* _ (Val _) = refl
count-$* f (l ?? r) = cong2 _+_ (count-$* f l) (count-$* f r)

count-*$* : {A B : Set} (f : A → ND B) (nx : ND A) (each : ℕ)
  → ((x : A) → x ∈ nx → #vals (f x) ≡ each) → #vals (f *$* nx) ≡ #vals nx * each
count-*$* _ (Val x) each same = trans (same x ndrefl) (sym (+0 each))
count-*$* f (l ?? r) each same =
  trans
    (cong2 _+_ (count-*$* f l each (λ x path → same x (left l r path)))
               (count-*$* f r each (λ x path → same x (right l r path))))
    (sym (*distribr (#vals l) (#vals r) each))

never-to-∉ : (nb : ND 𝔹) → eventually nb ≡ ff → tt ∈ nb → tt ≡ ff
never-to-∉ nb never path = trans (sym (eventually-from-∈ nb path)) never
