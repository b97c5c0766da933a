-- A pattern in a let or a λ waits until the type of its value is known.
module pattern-before-its-type where

record Σ (A : Set) (B : A → Set) : Set where
  constructor _,_
  field
    first : A
    second : B first

infixr 4 _,_

data Bit : Set where
  on off : Bit

Triple : Set
Triple = Σ Bit λ _ → Σ Bit λ _ → Bit

through : {A : Set} → (A → Bit) → A → Bit
through f x = f x

byLet byLambda : Triple → Bit
byLet t = through (λ whole → let (_ , _ , c) = whole in c) t
byLambda t = through (λ (_ , b , _) → b) t
