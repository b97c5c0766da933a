-- Membership in a tree of choices, and the basic lemmas about the combinators of nondet.
module nondet-thms where

open import bool
open import bool-thms
open import eq
open import functions
open import nat
open import nat-thms using (=ℕ-refl; =ℕ-to-≡)
open import nondet

infix 3 _∈_

-- A proof of x ∈ nx is the path of choices that leads to x.
data _∈_ {A : Set} (x : A) : (y : ND A) → Set where
  ndrefl : x ∈ Val x
  left : (l : ND A) → (r : ND A) → x ∈ l → x ∈ l ?? r
  right : (l : ND A) → (r : ND A) → x ∈ r → x ∈ l ?? r

∈-$* : {A B : Set} → (f : A → B) → (x : A) → (nx : ND A) → x ∈ nx → (f x) ∈ (f $* nx)
∈-$* _ _ _ ndrefl = ndrefl
∈-$* f x _ (left l r path) = left (f $* l) (f $* r) (∈-$* f x l path)
∈-$* f x _ (right l r path) = right (f $* l) (f $* r) (∈-$* f x r path)

-- ∈-bind in nondet-membership says the same without the function f.
∈-*$* : {A B : Set} → (x : A) → (nx : ND A) → (f : A → B) → (nf : A → ND B) → x ∈ nx → f x ∈ nf x
  → f x ∈ (nf *$* nx)
∈-*$* _ _ _ _ ndrefl rest = rest
∈-*$* x _ f nf (left l r path) rest = left (nf *$* l) (nf *$* r) (∈-*$* x l f nf path rest)
∈-*$* x _ f nf (right l r path) rest = right (nf *$* l) (nf *$* r) (∈-*$* x r f nf path rest)

$*-$* : ∀ {A B C : Set} → (f : B → C) (g : A → B) (xs : ND A) → f $* (g $* xs) ≡ (f ∘ g) $* xs
$*-$* _ _ (Val _) = refl
$*-$* f g (l ?? r) = cong2 _??_ ($*-$* f g l) ($*-$* f g r)

satisfy-$* : ∀ {A B : Set} → (f : A → B) (xs : ND A) (p : B → 𝔹)
  → (f $* xs) satisfy p ≡ xs satisfy (p ∘ f)
satisfy-$* _ (Val _) _ = refl
satisfy-$* f (l ?? r) p = cong2 _&&_ (satisfy-$* f l p) (satisfy-$* f r p)

satisfy-*$* : ∀ {A B : Set} → (p : B → 𝔹) (f : A → ND B) (xs : ND A)
  → ((y : A) → (f y) satisfy p ≡ tt) → (f *$* xs) satisfy p ≡ tt
satisfy-*$* _ _ (Val x) each = each x
satisfy-*$* p f (l ?? r) each = &&-combo (satisfy-*$* p f l each) (satisfy-*$* p f r each)

always-$* : ∀ {A : Set} → (p : A → 𝔹) (xs : ND A) → ((y : A) → p y ≡ tt) → always (p $* xs) ≡ tt
always-$* _ (Val x) each = each x
always-$* p (l ?? r) each = &&-combo (always-$* p l each) (always-$* p r each)

always-*$* : ∀ {A : Set} → (p : A → ND 𝔹) (xs : ND A) → ((y : A) → always (p y) ≡ tt)
  → always (p *$* xs) ≡ tt
always-*$* _ (Val x) each = each x
always-*$* p (l ?? r) each = &&-combo (always-*$* p l each) (always-*$* p r each)

always-toND : ∀ {A : Set} → (p : A → 𝔹) (x : A) → (p x) ≡ tt → always (toND p x) ≡ tt
always-toND _ _ holds = holds

every-$* : ∀ (f : ℕ → ℕ) (v : ℕ) (x : ND ℕ) → every _=ℕ_ v x ≡ tt → every _=ℕ_ (f v) (f $* x) ≡ tt
every-$* f v (Val x) same rewrite =ℕ-to-≡ {v} {x} same = =ℕ-refl (f x)
every-$* f v (l ?? r) same =
  &&-combo (every-$* f v l (&&-fst same)) (every-$* f v r (&&-snd {every _=ℕ_ v l} same))

weak-always-predicate : ∀ {A : Set} → (p p1 : A → 𝔹) (xs : ND A) → xs satisfy p ≡ tt
  → xs satisfy (λ x → p1 x || p x) ≡ tt
weak-always-predicate _ other (Val x) holds = trans (||-cong₂ {other x} holds) (||-tt (other x))
weak-always-predicate p other (l ?? r) holds =
  &&-combo (weak-always-predicate p other l (&&-fst holds))
           (weak-always-predicate p other r (&&-snd {l satisfy p} holds))
