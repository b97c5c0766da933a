-- With the option, a candidate whose own arguments cannot be found is dropped.
{-# OPTIONS --overlapping-instances #-}
module overlapping-instances where

data Nat : Set where
  zero : Nat
  suc : Nat → Nat
{-# BUILTIN NATURAL Nat #-}

infix 4 _≡_
data _≡_ {a} {A : Set a} (x : A) : A → Set a where
  instance refl : x ≡ x
{-# BUILTIN EQUALITY _≡_ #-}

it : {A : Set} → {{A}} → A
it {{x}} = x

data AtMost : Nat → Nat → Set where
  instance
    same : ∀ {n} → AtMost n n
    more : ∀ {m n} → {{AtMost m n}} → AtMost m (suc n)

proof : AtMost 2 4
proof = it
