-- The trees of choices of nondet on Agda's built-in types, which are those of its standard library.
-- It can be opened beside Data.Bool, Data.List and Data.Nat, but not beside the rest of the prelude.
{-# OPTIONS --safe --without-K #-}
module standard.nondet where

open import Agda.Builtin.Bool
open import Agda.Builtin.Equality
open import Agda.Builtin.List
open import Agda.Builtin.Nat
open import Agda.Builtin.Sigma using (Σ)
open import Agda.Builtin.Sigma public using (_,_)

infixr 8 _??_
infixr 6 _&&_
infixr 5 _||_
infix 3 _∈_

-- They compute as the library's _∧_ and _∨_ do.
_&&_ _||_ : Bool → Bool → Bool
true && b = b
false && _ = false
true || _ = true
false || b = b

data ND (A : Set) : Set where
  Val : A → ND A
  _??_ : ND A → ND A → ND A

_$*_ : {A B : Set} → (A → B) → ND A → ND B
f $* Val x = Val (f x)
f $* (l ?? r) = f $* l ?? f $* r

-- The argument is chosen once for each call, which is call-time choice.
_*$*_ : {A B : Set} → (A → ND B) → ND A → ND B
f *$* Val x = f x
f *$* (l ?? r) = f *$* l ?? f *$* r

toND : {A B : Set} → (A → B) → A → ND B
toND f x = Val (f x)

#vals : {A : Set} → ND A → Nat
#vals (Val _) = 1
#vals (l ?? r) = #vals l + #vals r

vals-of : {A : Set} → ND A → List A
vals-of {A} nx = before nx []
  where
  before : ND A → List A → List A
  before (Val x) rest = x ∷ rest
  before (l ?? r) rest = before l (before r rest)

_satisfy_ : {A : Set} → ND A → (A → Bool) → Bool
Val x satisfy p = p x
(l ?? r) satisfy p = l satisfy p && r satisfy p

always : ND Bool → Bool
always (Val b) = b
always (l ?? r) = always l && always r

eventually : ND Bool → Bool
eventually (Val b) = b
eventually (l ?? r) = eventually l || eventually r

-- A proof of x ∈ nx is the path of choices that leads to x.
data _∈_ {A : Set} (x : A) : (y : ND A) → Set where
  ndrefl : x ∈ Val x
  left : (l : ND A) → (r : ND A) → x ∈ l → x ∈ l ?? r
  right : (l : ND A) → (r : ND A) → x ∈ r → x ∈ l ?? r

-- Building a path

∈-$* : {A B : Set} (f : A → B) (x : A) (nx : ND A) → x ∈ nx → f x ∈ f $* nx
∈-$* _ _ _ ndrefl = ndrefl
∈-$* f x _ (left l r path) = left (f $* l) (f $* r) (∈-$* f x l path)
∈-$* f x _ (right l r path) = right (f $* l) (f $* r) (∈-$* f x r path)

∈-bind : {A B : Set} (f : A → ND B) (x : A) (nx : ND A) {y : B} → x ∈ nx → y ∈ f x → y ∈ f *$* nx
∈-bind _ _ _ ndrefl rest = rest
∈-bind f x _ (left l r path) rest = left (f *$* l) (f *$* r) (∈-bind f x l path rest)
∈-bind f x _ (right l r path) rest = right (f *$* l) (f *$* r) (∈-bind f x r path rest)

-- Taking a path apart

∈-Val-inverse : {A : Set} {x y : A} → x ∈ Val y → x ≡ y
∈-Val-inverse ndrefl = refl

∈-$*-inverse : {A B : Set} (f : A → B) (nx : ND A) {y : B}
  → y ∈ f $* nx → Σ A (λ x → Σ (x ∈ nx) (λ _ → y ≡ f x))
∈-$*-inverse _ (Val x) ndrefl = x , ndrefl , refl
∈-$*-inverse f (l ?? r) (left _ _ path) with ∈-$*-inverse f l path
... | x , before , image = x , left l r before , image
∈-$*-inverse f (l ?? r) (right _ _ path) with ∈-$*-inverse f r path
... | x , before , image = x , right l r before , image

∈-*$*-inverse : {A B : Set} (f : A → ND B) (nx : ND A) {y : B}
  → y ∈ f *$* nx → Σ A (λ x → Σ (x ∈ nx) (λ _ → y ∈ f x))
∈-*$*-inverse _ (Val x) path = x , ndrefl , path
∈-*$*-inverse f (l ?? r) (left _ _ path) with ∈-*$*-inverse f l path
... | x , before , after = x , left l r before , after
∈-*$*-inverse f (l ?? r) (right _ _ path) with ∈-*$*-inverse f r path
... | x , before , after = x , right l r before , after

-- The connectives

&&-combo : {a b : Bool} → a ≡ true → b ≡ true → a && b ≡ true
&&-combo refl holds = holds

&&-fst : {a b : Bool} → a && b ≡ true → a ≡ true
&&-fst {true} _ = refl

&&-snd : {a b : Bool} → a && b ≡ true → b ≡ true
&&-snd {true} holds = holds

-- _satisfy_ and always speak of every member, and eventually of some

satisfy-to-∈ : {A : Set} (p : A → Bool) (nx : ND A)
  → nx satisfy p ≡ true → (x : A) → x ∈ nx → p x ≡ true
satisfy-to-∈ _ _ holds _ ndrefl = holds
satisfy-to-∈ p _ holds x (left l _ path) = satisfy-to-∈ p l (&&-fst holds) x path
satisfy-to-∈ p _ holds x (right l r path) = satisfy-to-∈ p r (&&-snd {l satisfy p} holds) x path

satisfy-from-∈ : {A : Set} (p : A → Bool) (nx : ND A)
  → ((x : A) → x ∈ nx → p x ≡ true) → nx satisfy p ≡ true
satisfy-from-∈ _ (Val x) each = each x ndrefl
satisfy-from-∈ p (l ?? r) each =
  &&-combo (satisfy-from-∈ p l (λ x path → each x (left l r path)))
           (satisfy-from-∈ p r (λ x path → each x (right l r path)))

always-is-satisfy : (nb : ND Bool) → always nb ≡ nb satisfy (λ b → b)
always-is-satisfy (Val _) = refl
always-is-satisfy (l ?? r) rewrite always-is-satisfy l | always-is-satisfy r = refl

always-to-∈ : (nb : ND Bool) → always nb ≡ true → (b : Bool) → b ∈ nb → b ≡ true
always-to-∈ nb rewrite always-is-satisfy nb = satisfy-to-∈ (λ b → b) nb

always-from-∈ : (nb : ND Bool) → ((b : Bool) → b ∈ nb → b ≡ true) → always nb ≡ true
always-from-∈ nb rewrite always-is-satisfy nb = satisfy-from-∈ (λ b → b) nb

eventually-to-∈ : (nb : ND Bool) → eventually nb ≡ true → true ∈ nb
eventually-to-∈ (Val _) refl = ndrefl
eventually-to-∈ (l ?? r) some with eventually l | eventually-to-∈ l
... | true | found = left l r (found refl)
... | false | _ = right l r (eventually-to-∈ r some)

eventually-from-∈ : (nb : ND Bool) → true ∈ nb → eventually nb ≡ true
eventually-from-∈ _ ndrefl = refl
eventually-from-∈ _ (left l _ path) rewrite eventually-from-∈ l path = refl
eventually-from-∈ _ (right l r path) with eventually l
... | true = refl
... | false = eventually-from-∈ r path

satisfy-$* : {A B : Set} (f : A → B) (nx : ND A) (p : B → Bool)
  → (f $* nx) satisfy p ≡ nx satisfy (λ x → p (f x))
satisfy-$* _ (Val _) _ = refl
satisfy-$* f (l ?? r) p rewrite satisfy-$* f l p | satisfy-$* f r p = refl

satisfy-bind : {A B : Set} (f : A → ND B) (nx : ND A) (p : B → Bool)
  → (f *$* nx) satisfy p ≡ nx satisfy (λ x → f x satisfy p)
satisfy-bind _ (Val _) _ = refl
satisfy-bind f (l ?? r) p rewrite satisfy-bind f l p | satisfy-bind f r p = refl
