-- The lemmas of nondet-thms and nondet-membership that curry.nondet lacks, for its trees.
-- some-member and always-to-eventually are false of Fail.
module curry.nondet-thms where

open import bool
open import bool-thms
open import curry.nondet
open import eq
open import functions
open import list using (length)
open import nat
open import product
open import sum

toND : {A B : Set} → (A → B) → A → ND B
toND f x = Val (f x)

#vals : {A : Set} → ND A → ℕ
#vals nx = length (vals-of nx)

∈-*$* : {A B : Set} (x : A) (nx : ND A) (f : A → B) (nf : A → ND B) → x ∈ nx → f x ∈ nf x
  → f x ∈ nf *$* nx
∈-*$* x nx _ nf = ∈-bind nf x nx

∈-if : {A : Set} (c : 𝔹) {x y : A} {nx : ND A}
  → (c ≡ tt → x ∈ nx) → (c ≡ ff → y ∈ nx) → (if c then x else y) ∈ nx
∈-if tt yes _ = yes refl
∈-if ff _ no = no refl

∈-branches : {A : Set} (c : 𝔹) {x : A} {l r : ND A}
  → (c ≡ tt → x ∈ l) → (c ≡ ff → x ∈ r) → x ∈ (if c then l else r)
∈-branches tt yes _ = yes refl
∈-branches ff _ no = no refl

∈-??-inverse : {A : Set} {x : A} {l r : ND A} → x ∈ l ?? r → x ∈ l ∨ x ∈ r
∈-??-inverse path = ∈-??-cases _ _ path inj₁ inj₂

∈-branches-inverse : {A : Set} (c : 𝔹) {x : A} {l r : ND A}
  → x ∈ (if c then l else r) → (c ≡ tt ∧ x ∈ l) ∨ (c ≡ ff ∧ x ∈ r)
∈-branches-inverse tt path = inj₁ (refl , path)
∈-branches-inverse ff path = inj₂ (refl , path)

-- The monad laws

*$*-left-identity : {A B : Set} (f : A → ND B) (x : A) → f *$* Val x ≡ f x
*$*-left-identity _ _ = refl

*$*-right-identity : {A : Set} (nx : ND A) → Val *$* nx ≡ nx
*$*-right-identity (Val _) = refl
*$*-right-identity (l ?? r) = cong2 _??_ (*$*-right-identity l) (*$*-right-identity r)
*$*-right-identity Fail = refl

*$*-assoc : {A B C : Set} (f : B → ND C) (g : A → ND B) (nx : ND A)
  → f *$* (g *$* nx) ≡ (λ x → f *$* g x) *$* nx
*$*-assoc _ _ (Val _) = refl
*$*-assoc f g (l ?? r) = cong2 _??_ (*$*-assoc f g l) (*$*-assoc f g r)
*$*-assoc _ _ Fail = refl

$*-is-*$* : {A B : Set} (f : A → B) (nx : ND A) → f $* nx ≡ toND f *$* nx
$*-is-*$* _ (Val _) = refl
$*-is-*$* f (l ?? r) = cong2 _??_ ($*-is-*$* f l) ($*-is-*$* f r)
$*-is-*$* _ Fail = refl

$*-identity : {A : Set} (nx : ND A) → id $* nx ≡ nx
$*-identity nx = trans ($*-is-*$* id nx) (*$*-right-identity nx)

$*-$* : {A B C : Set} (f : B → C) (g : A → B) (nx : ND A) → f $* (g $* nx) ≡ (f ∘ g) $* nx
$*-$* _ _ (Val _) = refl
$*-$* f g (l ?? r) = cong2 _??_ ($*-$* f g l) ($*-$* f g r)
$*-$* _ _ Fail = refl

-- Tests of every value

satisfy-bind : {A B : Set} (f : A → ND B) (nx : ND A) (p : B → 𝔹)
  → (f *$* nx) satisfy p ≡ nx satisfy (λ x → f x satisfy p)
satisfy-bind _ (Val _) _ = refl
satisfy-bind f (l ?? r) p = cong2 _&&_ (satisfy-bind f l p) (satisfy-bind f r p)
satisfy-bind _ Fail _ = refl

satisfy-$* : {A B : Set} (f : A → B) (nx : ND A) (p : B → 𝔹)
  → (f $* nx) satisfy p ≡ nx satisfy (p ∘ f)
satisfy-$* f nx p rewrite $*-is-*$* f nx = satisfy-bind (toND f) nx p

satisfy-to-∈ : {A : Set} (p : A → 𝔹) (nx : ND A) → nx satisfy p ≡ tt → (x : A) → x ∈ nx → p x ≡ tt
satisfy-to-∈ _ _ holds _ ndrefl = holds
satisfy-to-∈ p _ holds x (left l _ path) = satisfy-to-∈ p l (&&-fst holds) x path
satisfy-to-∈ p _ holds x (right l r path) = satisfy-to-∈ p r (&&-snd {l satisfy p} holds) x path

satisfy-mono : {A : Set} (p q : A → 𝔹) (nx : ND A)
  → ((x : A) → p x ≡ tt → q x ≡ tt) → nx satisfy p ≡ tt → nx satisfy q ≡ tt
satisfy-mono p q nx implies holds =
  satisfy-from-∈ q nx (λ x path → implies x (satisfy-to-∈ p nx holds x path))

satisfy-*$* : {A B : Set} (p : B → 𝔹) (f : A → ND B) (nx : ND A)
  → ((y : A) → f y satisfy p ≡ tt) → (f *$* nx) satisfy p ≡ tt
satisfy-*$* p f nx each = trans (satisfy-bind f nx p) (satisfy-from-∈ _ nx (λ y _ → each y))

satisfy-invariant : {A B : Set} (invariant : A → 𝔹) (p : B → 𝔹) (f : A → ND B) (nx : ND A)
  → nx satisfy invariant ≡ tt
  → ((x : A) → invariant x ≡ tt → f x satisfy p ≡ tt)
  → (f *$* nx) satisfy p ≡ tt
satisfy-invariant invariant p f nx holds step =
  trans (satisfy-bind f nx p) (satisfy-mono invariant (λ x → f x satisfy p) nx step holds)

always-is-satisfy : (nb : ND 𝔹) → always nb ≡ nb satisfy (λ b → b)
always-is-satisfy (Val _) = refl
always-is-satisfy (l ?? r) = cong2 _&&_ (always-is-satisfy l) (always-is-satisfy r)
always-is-satisfy Fail = refl

satisfy-is-always : {A : Set} (p : A → 𝔹) (nx : ND A) → nx satisfy p ≡ always (p $* nx)
satisfy-is-always p nx = sym (trans (always-is-satisfy (p $* nx)) (satisfy-$* p nx (λ b → b)))

always-to-∈ : (nb : ND 𝔹) → always nb ≡ tt → (b : 𝔹) → b ∈ nb → b ≡ tt
always-to-∈ nb holds = satisfy-to-∈ (λ b → b) nb (trans (sym (always-is-satisfy nb)) holds)

always-$* : {A : Set} (p : A → 𝔹) (nx : ND A) → ((y : A) → p y ≡ tt) → always (p $* nx) ≡ tt
always-$* p nx each = trans (sym (satisfy-is-always p nx)) (satisfy-from-∈ p nx (λ y _ → each y))

always-*$* : {A : Set} (p : A → ND 𝔹) (nx : ND A) → ((y : A) → always (p y) ≡ tt)
  → always (p *$* nx) ≡ tt
always-*$* p nx each =
  trans (always-is-satisfy (p *$* nx))
        (satisfy-*$* (λ b → b) p nx (λ y → trans (sym (always-is-satisfy (p y))) (each y)))

always-toND : {A : Set} (p : A → 𝔹) (x : A) → p x ≡ tt → always (toND p x) ≡ tt
always-toND _ _ holds = holds

eventually-to-∈ : (nb : ND 𝔹) → eventually nb ≡ tt → tt ∈ nb
eventually-to-∈ (Val _) refl = ndrefl
eventually-to-∈ (l ?? r) some with ||-split {eventually l} some
... | inj₁ on-left = left l r (eventually-to-∈ l on-left)
... | inj₂ on-right = right l r (eventually-to-∈ r on-right)
eventually-to-∈ Fail ()

satisfy-counterexample : {A : Set} (p : A → 𝔹) (nx : ND A)
  → nx satisfy p ≡ ff → Σ A (λ x → x ∈ nx ∧ p x ≡ ff)
satisfy-counterexample _ (Val x) fails = x , ndrefl , fails
satisfy-counterexample p (l ?? r) fails with l satisfy p in first
satisfy-counterexample p (l ?? r) fails | tt with satisfy-counterexample p r fails
... | x , path , bad = x , right l r path , bad
satisfy-counterexample p (l ?? r) fails | ff with satisfy-counterexample p l first
... | x , path , bad = x , left l r path , bad
satisfy-counterexample _ Fail ()

eventually-is-not-always : (nb : ND 𝔹) → eventually nb ≡ ~ always (~_ $* nb)
eventually-is-not-always (Val b) = sym (~~-elim b)
eventually-is-not-always (l ?? r) rewrite eventually-is-not-always l with always (~_ $* l)
... | tt = eventually-is-not-always r
... | ff = refl
eventually-is-not-always Fail = refl
