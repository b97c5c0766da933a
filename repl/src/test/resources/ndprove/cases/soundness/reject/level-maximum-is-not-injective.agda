-- A maximum of levels determines neither of them.
-- reject: type
module level-maximum-is-not-injective where

open import basics

open import Agda.Primitive

first : (a b : Level) → a ⊔ b ≡ a
first a b = refl
