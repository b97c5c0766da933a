-- Two absurd λs of one type are equal, whatever else is in scope.
module absurd-lambdas-are-equal where

data Nat : Set where
  zero : Nat
  suc : Nat → Nat
{-# BUILTIN NATURAL Nat #-}

infix 4 _≡_
data _≡_ {a} {A : Set a} (x : A) : A → Set a where
  instance refl : x ≡ x
{-# BUILTIN EQUALITY _≡_ #-}

data ⊥ : Set where

data Refuted (A : Set) : Set where
  by : (A → ⊥) → Refuted A

differ : (n : Nat) → Refuted (suc n ≡ 0)
differ n = by λ ()

same : (m n : Nat) → differ n ≡ by λ ()
same m n = refl
