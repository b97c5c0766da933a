-- An unknown function is solved by g and not by λ x → g x, so that matching can use it.
module solution-is-contracted where

data Nat : Set where
  zero : Nat
  suc : Nat → Nat
{-# BUILTIN NATURAL Nat #-}

infix 4 _≡_
data _≡_ {a} {A : Set a} (x : A) : A → Set a where
  instance refl : x ≡ x
{-# BUILTIN EQUALITY _≡_ #-}

use : {A : Set} (f g : A → A) → (∀ x → f x ≡ g x) →
      (∀ {h k : A → A} → (∀ x → h x ≡ k x) → h ≡ k) → g ≡ f
use f g pointwise extend with extend pointwise
... | refl = refl
