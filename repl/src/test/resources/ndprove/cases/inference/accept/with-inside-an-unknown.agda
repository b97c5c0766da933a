-- A with abstracts in the arguments of a type that is still unknown.
module with-inside-an-unknown where

data Nat : Set where
  zero : Nat
  suc : Nat → Nat
{-# BUILTIN NATURAL Nat #-}

infix 4 _≡_
data _≡_ {a} {A : Set a} (x : A) : A → Set a where
  instance refl : x ≡ x
{-# BUILTIN EQUALITY _≡_ #-}

record Wrap (F : Nat → Set) : Set where

unwrap : {F : Nat → Set} → Wrap F → Nat → Set
unwrap {F} _ n = F n

module _ (next : Nat → Nat) where
  use : (family : Wrap _) → ∀ n → unwrap family (next n) → Nat
  use family n p with next n
  ... | m = known family p
    where
    known : Wrap (λ k → k ≡ k) → m ≡ m → Nat
    known _ _ = 0
