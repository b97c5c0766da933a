-- Any instance will do for an irrelevant argument.
module irrelevant-instances where

open import Agda.Builtin.Equality
open import Agda.Builtin.Nat
open import Agda.Builtin.Unit

data ⊥ : Set where

Positive : Nat → Set
Positive zero = ⊥
Positive (suc _) = ⊤

record NonZero (n : Nat) : Set where
  field nonZero : Positive n

instance
  successor : ∀ {n} → NonZero (suc n)
  successor = _

before : (n : Nat) → .{{NonZero n}} → Nat
before (suc n) = n

twice : (n : Nat) → .{{_ : NonZero n}} → .{{_ : NonZero n}} → Nat
twice n = before n + before (suc n)

five : twice 3 ≡ 5
five = refl
