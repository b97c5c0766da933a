-- Termination sees through composition, and through a call that a clause without recursion answers.
module UnfoldedCalls where

data ℕ : Set where
  zero : ℕ
  suc  : ℕ → ℕ

_∘_ : {A B C : Set} → (B → C) → (A → B) → A → C
f ∘ g = λ x → f (g x)
{-# INLINE _∘_ #-}

data Tree : Set where
  leaf : Tree
  node : (ℕ → Tree) → Tree

copy : Tree → Tree
copy leaf     = leaf
copy (node f) = node (copy ∘ f)

data Sign : Set where
  minus plus : ℕ → Sign

size : Sign → ℕ
size (minus n) = size (plus n)
size (plus n)  = n

-- The clauses wait until a use gives the function its type.
twice : ℕ → ℕ
twice = _∘_ {ℕ} {ℕ} {ℕ} step step
  where
  step : _
  step m = suc m
