-- Nothing is compiled here, so erasing a proof only waits for it.
{-# OPTIONS --safe --with-K #-}
module Agda.Builtin.Equality.Erase where

open import Agda.Builtin.Equality

primEraseEquality : ∀ {a} {A : Set a} {x y : A} → x ≡ y → x ≡ y
primEraseEquality refl = refl
