-- The order of evaluation cannot change a result, so forcing is application.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.Strict where

open import Agda.Builtin.Equality

primForce : ∀ {a b} {A : Set a} {B : A → Set b} (x : A) → (∀ x → B x) → B x
primForce x f = f x

primForceLemma : ∀ {a b} {A : Set a} {B : A → Set b} (x : A) (f : ∀ x → B x) → primForce x f ≡ f x
primForceLemma _ _ = refl
