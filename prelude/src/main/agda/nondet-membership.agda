-- Lemmas that go beyond nondet-thms: how _∈_ passes through the combinators in both directions,
-- how _satisfy_, always, eventually and _∈_ turn into each other, and the monad laws.
module nondet-membership where

open import bool
open import bool-thms
open import eq
open import functions
open import list using (map)
open import list-thms using (map-append)
open import nondet
open import nondet-thms
open import product
open import sum

-- Building a path

∈-bind : {A B : Set} (f : A → ND B) (x : A) (nx : ND A) {y : B} → x ∈ nx → y ∈ f x → y ∈ f *$* nx
∈-bind f x nx {y} = ∈-*$* x nx (λ _ → y) f

∈-if : {A : Set} (c : 𝔹) {x y : A} {nx : ND A}
  → (c ≡ tt → x ∈ nx) → (c ≡ ff → y ∈ nx) → (if c then x else y) ∈ nx
∈-if tt yes _ = yes refl
∈-if ff _ no = no refl

∈-branches : {A : Set} (c : 𝔹) {x : A} {l r : ND A}
  → (c ≡ tt → x ∈ l) → (c ≡ ff → x ∈ r) → x ∈ (if c then l else r)
∈-branches tt yes _ = yes refl
∈-branches ff _ no = no refl

-- A tree is never empty.
some-member : {A : Set} (nx : ND A) → Σ A (λ x → x ∈ nx)
some-member (Val x) = x , ndrefl
some-member (l ?? r) with some-member l
... | x , path = x , left l r path

-- Taking a path apart

∈-Val-inverse : {A : Set} {x y : A} → x ∈ Val y → x ≡ y
∈-Val-inverse ndrefl = refl

∈-??-inverse : {A : Set} {x : A} {l r : ND A} → x ∈ l ?? r → x ∈ l ∨ x ∈ r
∈-??-inverse (left _ _ path) = inj₁ path
∈-??-inverse (right _ _ path) = inj₂ path

∈-branches-inverse : {A : Set} (c : 𝔹) {x : A} {l r : ND A}
  → x ∈ (if c then l else r) → (c ≡ tt ∧ x ∈ l) ∨ (c ≡ ff ∧ x ∈ r)
∈-branches-inverse tt path = inj₁ (refl , path)
∈-branches-inverse ff path = inj₂ (refl , path)

∈-$*-inverse : {A B : Set} (f : A → B) (nx : ND A) {y : B}
  → y ∈ f $* nx → Σ A (λ x → x ∈ nx ∧ y ≡ f x)
∈-$*-inverse _ (Val x) ndrefl = x , ndrefl , refl
∈-$*-inverse f (l ?? r) (left _ _ path) with ∈-$*-inverse f l path
... | x , before , image = x , left l r before , image
∈-$*-inverse f (l ?? r) (right _ _ path) with ∈-$*-inverse f r path
... | x , before , image = x , right l r before , image

∈-*$*-inverse : {A B : Set} (f : A → ND B) (nx : ND A) {y : B}
  → y ∈ f *$* nx → Σ A (λ x → x ∈ nx ∧ y ∈ f x)
∈-*$*-inverse _ (Val x) path = x , ndrefl , path
∈-*$*-inverse f (l ?? r) (left _ _ path) with ∈-*$*-inverse f l path
... | x , before , after = x , left l r before , after
∈-*$*-inverse f (l ?? r) (right _ _ path) with ∈-*$*-inverse f r path
... | x , before , after = x , right l r before , after

-- The inverses, with the rest of the proof as an argument.
∈-??-cases : {A C : Set} (l r : ND A) {y : A} → y ∈ l ?? r → (y ∈ l → C) → (y ∈ r → C) → C
∈-??-cases _ _ (left _ _ path) on-left _ = on-left path
∈-??-cases _ _ (right _ _ path) _ on-right = on-right path

∈-$*-cases : {A B C : Set} (f : A → B) (nx : ND A) {y : B}
  → y ∈ f $* nx → ((x : A) → x ∈ nx → y ≡ f x → C) → C
∈-$*-cases f nx path next with ∈-$*-inverse f nx path
... | x , before , image = next x before image

∈-*$*-cases : {A B C : Set} (f : A → ND B) (nx : ND A) {y : B}
  → y ∈ f *$* nx → ((x : A) → x ∈ nx → y ∈ f x → C) → C
∈-*$*-cases f nx path next with ∈-*$*-inverse f nx path
... | x , before , after = next x before after

-- _satisfy_ speaks of every member

satisfy-to-∈ : {A : Set} (p : A → 𝔹) (nx : ND A) → nx satisfy p ≡ tt → (x : A) → x ∈ nx → p x ≡ tt
satisfy-to-∈ _ _ holds _ ndrefl = holds
satisfy-to-∈ p _ holds x (left l _ path) = satisfy-to-∈ p l (&&-fst holds) x path
satisfy-to-∈ p _ holds x (right l r path) = satisfy-to-∈ p r (&&-snd {l satisfy p} holds) x path

satisfy-from-∈ : {A : Set} (p : A → 𝔹) (nx : ND A)
  → ((x : A) → x ∈ nx → p x ≡ tt) → nx satisfy p ≡ tt
satisfy-from-∈ _ (Val x) each = each x ndrefl
satisfy-from-∈ p (l ?? r) each =
  &&-combo (satisfy-from-∈ p l (λ x path → each x (left l r path)))
           (satisfy-from-∈ p r (λ x path → each x (right l r path)))

satisfy-counterexample : {A : Set} (p : A → 𝔹) (nx : ND A)
  → nx satisfy p ≡ ff → Σ A (λ x → x ∈ nx ∧ p x ≡ ff)
satisfy-counterexample _ (Val x) fails = x , ndrefl , fails
satisfy-counterexample p (l ?? r) fails with 𝔹-dec (l satisfy p)
satisfy-counterexample p (l ?? r) fails | inj₁ left-holds
  with satisfy-counterexample p r (trans (cong (λ b → b && r satisfy p) (sym left-holds)) fails)
... | x , path , bad = x , right l r path , bad
satisfy-counterexample p (l ?? r) fails | inj₂ left-fails
  with satisfy-counterexample p l left-fails
... | x , path , bad = x , left l r path , bad

satisfy-mono : {A : Set} (p q : A → 𝔹) (nx : ND A)
  → ((x : A) → p x ≡ tt → q x ≡ tt) → nx satisfy p ≡ tt → nx satisfy q ≡ tt
satisfy-mono p q nx implies holds =
  satisfy-from-∈ q nx (λ x path → implies x (satisfy-to-∈ p nx holds x path))

satisfy-bind : {A B : Set} (f : A → ND B) (nx : ND A) (p : B → 𝔹)
  → (f *$* nx) satisfy p ≡ nx satisfy (λ x → f x satisfy p)
satisfy-bind _ (Val _) _ = refl
satisfy-bind f (l ?? r) p = cong2 _&&_ (satisfy-bind f l p) (satisfy-bind f r p)

-- satisfy-*$* for a function that is right only on arguments that pass the invariant.
satisfy-invariant : {A B : Set} (invariant : A → 𝔹) (p : B → 𝔹) (f : A → ND B) (nx : ND A)
  → nx satisfy invariant ≡ tt
  → ((x : A) → invariant x ≡ tt → f x satisfy p ≡ tt)
  → (f *$* nx) satisfy p ≡ tt
satisfy-invariant invariant p f nx holds step =
  trans (satisfy-bind f nx p) (satisfy-mono invariant (λ x → f x satisfy p) nx step holds)

-- always is _satisfy_ with the test already applied

always-is-satisfy : (nb : ND 𝔹) → always nb ≡ nb satisfy (λ b → b)
always-is-satisfy (Val _) = refl
always-is-satisfy (l ?? r) = cong2 _&&_ (always-is-satisfy l) (always-is-satisfy r)

satisfy-is-always : {A : Set} (p : A → 𝔹) (nx : ND A) → nx satisfy p ≡ always (p $* nx)
satisfy-is-always p nx = sym (trans (always-is-satisfy (p $* nx)) (satisfy-$* p nx (λ b → b)))

always-to-∈ : (nb : ND 𝔹) → always nb ≡ tt → (b : 𝔹) → b ∈ nb → b ≡ tt
always-to-∈ nb holds = satisfy-to-∈ (λ b → b) nb (trans (sym (always-is-satisfy nb)) holds)

always-from-∈ : (nb : ND 𝔹) → ((b : 𝔹) → b ∈ nb → b ≡ tt) → always nb ≡ tt
always-from-∈ nb each = trans (always-is-satisfy nb) (satisfy-from-∈ (λ b → b) nb each)

-- eventually says that tt is a member

eventually-to-∈ : (nb : ND 𝔹) → eventually nb ≡ tt → tt ∈ nb
eventually-to-∈ (Val _) refl = ndrefl
eventually-to-∈ (l ?? r) some with ||-split {eventually l} some
... | inj₁ on-left = left l r (eventually-to-∈ l on-left)
... | inj₂ on-right = right l r (eventually-to-∈ r on-right)

eventually-from-∈ : (nb : ND 𝔹) → tt ∈ nb → eventually nb ≡ tt
eventually-from-∈ _ ndrefl = refl
eventually-from-∈ _ (left l _ path) = ||-cong₁ (eventually-from-∈ l path)
eventually-from-∈ _ (right l r path) =
  trans (||-cong₂ {eventually l} (eventually-from-∈ r path)) (||-tt (eventually l))

always-to-eventually : (nb : ND 𝔹) → always nb ≡ tt → eventually nb ≡ tt
always-to-eventually (Val _) holds = holds
always-to-eventually (l ?? _) holds = ||-cong₁ (always-to-eventually l (&&-fst holds))

eventually-is-not-always : (nb : ND 𝔹) → eventually nb ≡ ~ always (~_ $* nb)
eventually-is-not-always (Val b) = sym (~~-elim b)
eventually-is-not-always (l ?? r) rewrite eventually-is-not-always l with always (~_ $* l)
... | tt = eventually-is-not-always r
... | ff = refl

-- The monad laws, with Val as return

*$*-left-identity : {A B : Set} (f : A → ND B) (x : A) → f *$* Val x ≡ f x
*$*-left-identity _ _ = refl

*$*-right-identity : {A : Set} (nx : ND A) → Val *$* nx ≡ nx
*$*-right-identity (Val _) = refl
*$*-right-identity (l ?? r) = cong2 _??_ (*$*-right-identity l) (*$*-right-identity r)

*$*-assoc : {A B C : Set} (f : B → ND C) (g : A → ND B) (nx : ND A)
  → f *$* (g *$* nx) ≡ (λ x → f *$* g x) *$* nx
*$*-assoc _ _ (Val _) = refl
*$*-assoc f g (l ?? r) = cong2 _??_ (*$*-assoc f g l) (*$*-assoc f g r)

$*-is-*$* : {A B : Set} (f : A → B) (nx : ND A) → f $* nx ≡ toND f *$* nx
$*-is-*$* _ (Val _) = refl
$*-is-*$* f (l ?? r) = cong2 _??_ ($*-is-*$* f l) ($*-is-*$* f r)

$*-identity : {A : Set} (nx : ND A) → id $* nx ≡ nx
$*-identity nx = trans ($*-is-*$* id nx) (*$*-right-identity nx)

vals-of-$* : {A B : Set} (f : A → B) (nx : ND A) → vals-of (f $* nx) ≡ map f (vals-of nx)
vals-of-$* _ (Val _) = refl
vals-of-$* f (l ?? r) rewrite vals-of-$* f l | vals-of-$* f r =
  sym (map-append f (vals-of l) (vals-of r))
