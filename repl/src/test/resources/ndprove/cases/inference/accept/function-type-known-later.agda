-- A function is applied once its type is known, which may have implicit arguments.
module function-type-known-later where

data Bit : Set where
  on off : Bit

given : {A B : Set₁} → (A → B) → A → B
given f x = f x

data Large : Set₁ where
  large : Bit → Large

postponed : ({A : Set} → A → A) → Large
postponed same = given (λ f → large (f on)) (λ {A} → same {A})
