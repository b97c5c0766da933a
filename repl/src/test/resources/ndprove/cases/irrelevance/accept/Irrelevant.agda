-- Irrelevant arguments, fields and constructor arguments are not compared, and can be passed on.
module Irrelevant where

data ⊥ : Set where

data ℕ : Set where
  zero : ℕ
  suc  : ℕ → ℕ

infix 4 _≡_
data _≡_ {A : Set} (x : A) : A → Set where
  refl : x ≡ x

explode : {A : Set} → .⊥ → A
explode ()

Blind : Set
Blind = .ℕ → ℕ

ignored : (f : Blind) → f zero ≡ f (suc zero)
ignored f = refl

record Such (P : ℕ → Set) : Set where
  constructor _by_
  field
    value  : ℕ
    .proof : P value
open Such

by-value : {P : ℕ → Set} (a b : Such P) → value a ≡ value b → a ≡ b
by-value (n by _) (.n by _) refl = refl

weaken : {P Q : ℕ → Set} → .(∀ {n} → P n → Q n) → Such P → Such Q
weaken f (n by p) = record { value = n ; proof = f p }

-- The field of a variable turns up in the type of the with-function.
kept : {P : ℕ → Set} (s : Such P) (F : Such P → Set) (g : ℕ → ℕ) → F (weaken (λ p → p) s) → F s
kept s F g x with g (value s)
... | _ = x

copy : {P : ℕ → Set} → Such P → Such P
copy = λ (n by p) → n by p

make : {P : ℕ → Set} (n : ℕ) → .(P n) → Such P
make n p .value = n
make n p .proof = p

data Hidden : Set where
  hide : .(n : ℕ) → Hidden

same : ∀ .{m} .(n : ℕ) (k : ℕ) → hide m ≡ hide n
same _ _ = refl

-- Inside an irrelevant argument a variable is an ordinary one, for a pattern λ as well.
case : {A B : Set} → A → (A → B) → B
case a f = f a

previous : .ℕ → Hidden
previous n = hide (case n λ { zero → n ; (suc m) → m })

again : Hidden → Hidden
again (hide l) = local
  where
  local : Hidden
  local = hide l

impossible : .(zero ≡ suc zero) → ⊥
impossible ()

module _ .(absurd : ⊥) where
  anything : ℕ
  anything = explode absurd

.secret : ℕ
secret = suc zero

.longer : ℕ
longer = suc secret

sealed : Hidden
sealed = hide longer
