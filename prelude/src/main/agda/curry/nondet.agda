-- The set-of-values encoding for programs that can fail: the trees of the module nondet, under the
-- same names, with a leaf that has no value.
module curry.nondet where

open import bool
open import bool-thms
open import eq
open import list
open import list-thms using (map-append)
open import product

infixr 8 _??_
infix 3 _∈_

data ND (A : Set) : Set where
  Val : A → ND A
  _??_ : ND A → ND A → ND A
  Fail : ND A

_$*_ : {A B : Set} → (A → B) → ND A → ND B
f $* Val x = Val (f x)
f $* (l ?? r) = f $* l ?? f $* r
_ $* Fail = Fail

_*$*_ : {A B : Set} → (A → ND B) → ND A → ND B
f *$* Val x = f x
f *$* (l ?? r) = f *$* l ?? f *$* r
_ *$* Fail = Fail

vals-of : {A : Set} → ND A → 𝕃 A
vals-of (Val x) = x :: []
vals-of (l ?? r) = vals-of l ++ vals-of r
vals-of Fail = []

_satisfy_ : {A : Set} → ND A → (A → 𝔹) → 𝔹
Val x satisfy p = p x
(l ?? r) satisfy p = l satisfy p && r satisfy p
Fail satisfy _ = tt

always : ND 𝔹 → 𝔹
always (Val b) = b
always (l ?? r) = always l && always r
always Fail = tt

eventually : ND 𝔹 → 𝔹
eventually (Val b) = b
eventually (l ?? r) = eventually l || eventually r
eventually Fail = ff

data _∈_ {A : Set} (x : A) : ND A → Set where
  ndrefl : x ∈ Val x
  left : (l r : ND A) → x ∈ l → x ∈ l ?? r
  right : (l r : ND A) → x ∈ r → x ∈ l ?? r

∈-$* : {A B : Set} (f : A → B) (x : A) (nx : ND A) → x ∈ nx → f x ∈ f $* nx
∈-$* _ _ _ ndrefl = ndrefl
∈-$* f x _ (left l r path) = left _ _ (∈-$* f x l path)
∈-$* f x _ (right l r path) = right _ _ (∈-$* f x r path)

∈-bind : {A B : Set} (f : A → ND B) (x : A) (nx : ND A) {y : B} → x ∈ nx → y ∈ f x → y ∈ f *$* nx
∈-bind _ _ _ ndrefl rest = rest
∈-bind f x _ (left l _ path) rest = left _ _ (∈-bind f x l path rest)
∈-bind f x _ (right _ r path) rest = right _ _ (∈-bind f x r path rest)

∈-Val-inverse : {A : Set} {x y : A} → x ∈ Val y → x ≡ y
∈-Val-inverse ndrefl = refl

∈-$*-inverse : {A B : Set} (f : A → B) (nx : ND A) {y : B}
  → y ∈ f $* nx → Σ A (λ x → x ∈ nx ∧ y ≡ f x)
∈-$*-inverse _ (Val x) ndrefl = x , ndrefl , refl
∈-$*-inverse f (l ?? r) (left _ _ path) with ∈-$*-inverse f l path
... | x , before , image = x , left l r before , image
∈-$*-inverse f (l ?? r) (right _ _ path) with ∈-$*-inverse f r path
... | x , before , image = x , right l r before , image
∈-$*-inverse _ Fail ()

∈-*$*-inverse : {A B : Set} (f : A → ND B) (nx : ND A) {y : B}
  → y ∈ f *$* nx → Σ A (λ x → x ∈ nx ∧ y ∈ f x)
∈-*$*-inverse _ (Val x) path = x , ndrefl , path
∈-*$*-inverse f (l ?? r) (left _ _ path) with ∈-*$*-inverse f l path
... | x , before , after = x , left l r before , after
∈-*$*-inverse f (l ?? r) (right _ _ path) with ∈-*$*-inverse f r path
... | x , before , after = x , right l r before , after
∈-*$*-inverse _ Fail ()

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

satisfy-from-∈ : {A : Set} (p : A → 𝔹) (nx : ND A)
  → ((x : A) → x ∈ nx → p x ≡ tt) → nx satisfy p ≡ tt
satisfy-from-∈ _ (Val x) each = each x ndrefl
satisfy-from-∈ p (l ?? r) each =
  &&-combo (satisfy-from-∈ p l (λ x path → each x (left l r path)))
           (satisfy-from-∈ p r (λ x path → each x (right l r path)))
satisfy-from-∈ _ Fail _ = refl

always-from-∈ : (nb : ND 𝔹) → ((b : 𝔹) → b ∈ nb → b ≡ tt) → always nb ≡ tt
always-from-∈ (Val b) each = each b ndrefl
always-from-∈ (l ?? r) each =
  &&-combo (always-from-∈ l (λ b path → each b (left l r path)))
           (always-from-∈ r (λ b path → each b (right l r path)))
always-from-∈ Fail _ = refl

eventually-from-∈ : (nb : ND 𝔹) → tt ∈ nb → eventually nb ≡ tt
eventually-from-∈ _ ndrefl = refl
eventually-from-∈ _ (left l _ path) = ||-cong₁ (eventually-from-∈ l path)
eventually-from-∈ _ (right l r path) =
  trans (||-cong₂ {eventually l} (eventually-from-∈ r path)) (||-tt (eventually l))

vals-of-$* : {A B : Set} (f : A → B) (nx : ND A) → vals-of (f $* nx) ≡ map f (vals-of nx)
vals-of-$* _ (Val _) = refl
vals-of-$* f (l ?? r) rewrite vals-of-$* f l | vals-of-$* f r =
  sym (map-append f (vals-of l) (vals-of r))
vals-of-$* _ Fail = refl
