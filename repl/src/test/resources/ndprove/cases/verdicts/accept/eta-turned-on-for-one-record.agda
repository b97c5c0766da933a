-- A record may ask for the η that the option takes away.
{-# OPTIONS --no-eta-equality #-}
module eta-turned-on-for-one-record where

data B : Set where
  yes no : B

record ⊤ : Set where
  eta-equality

data _≡_ (x : ⊤) : ⊤ → Set where
  refl : x ≡ x

unique : (a b : ⊤) → a ≡ b
unique a b = refl
