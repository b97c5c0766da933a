-- For the trees of curry.nondet: how many values a map or a bind has, and what the answer of a
-- test on all values says of each.
module curry.nondet-counting where

open import bool
open import bool-thms
open import curry.nondet
open import eq
open import list
open import list-thms using (length-++; length-map)
open import nat
open import nat-thms using (+0; *distribr)

count-?? : {A : Set} (l r : ND A) → length (vals-of (l ?? r)) ≡ length (vals-of l) + length (vals-of r)
count-?? l r = length-++ (vals-of l) (vals-of r)

count-$* : {A B : Set} (f : A → B) (nx : ND A) → length (vals-of (f $* nx)) ≡ length (vals-of nx)
count-$* f nx = trans (cong length (vals-of-$* f nx)) (length-map f (vals-of nx))

count-*$* : {A B : Set} (f : A → ND B) (nx : ND A) (each : ℕ)
  → ((x : A) → x ∈ nx → length (vals-of (f x)) ≡ each)
  → length (vals-of (f *$* nx)) ≡ length (vals-of nx) * each
count-*$* _ (Val x) each same = trans (same x ndrefl) (sym (+0 each))
count-*$* f (l ?? r) each same rewrite count-?? (f *$* l) (f *$* r) | count-?? l r =
  trans
    (cong2 _+_ (count-*$* f l each (λ x path → same x (left l r path)))
               (count-*$* f r each (λ x path → same x (right l r path))))
    (sym (*distribr (length (vals-of l)) (length (vals-of r)) each))
count-*$* _ Fail _ _ = refl

satisfy-to-∈ : {A : Set} (p : A → 𝔹) (nx : ND A) → nx satisfy p ≡ tt → (x : A) → x ∈ nx → p x ≡ tt
satisfy-to-∈ _ _ holds _ ndrefl = holds
satisfy-to-∈ p _ holds x (left l _ path) = satisfy-to-∈ p l (&&-fst holds) x path
satisfy-to-∈ p _ holds x (right l r path) = satisfy-to-∈ p r (&&-snd {l satisfy p} holds) x path

always-to-∈ : (nb : ND 𝔹) → always nb ≡ tt → (b : 𝔹) → b ∈ nb → b ≡ tt
always-to-∈ _ holds _ ndrefl = holds
always-to-∈ _ holds b (left l _ path) = always-to-∈ l (&&-fst holds) b path
always-to-∈ _ holds b (right l r path) = always-to-∈ r (&&-snd {always l} holds) b path

eventually-to-∈ : (nb : ND 𝔹) → eventually nb ≡ tt → tt ∈ nb
eventually-to-∈ (Val _) refl = ndrefl
eventually-to-∈ (l ?? r) holds with eventually l in early
... | tt = left l r (eventually-to-∈ l early)
... | ff = right l r (eventually-to-∈ r holds)
eventually-to-∈ Fail ()

never-to-∉ : (nb : ND 𝔹) → eventually nb ≡ ff → tt ∈ nb → tt ≡ ff
never-to-∉ nb never path = trans (sym (eventually-from-∈ nb path)) never
