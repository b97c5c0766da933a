-- The result type tells the arguments that they take implicit arguments.
module result-type-first where

data Either (A B : Set) : Set where
  left : A → Either A B
  right : B → Either A B

either : {A B : Set} {C : Either A B → Set} →
         ((a : A) → C (left a)) → ((b : B) → C (right b)) → (e : Either A B) → C e
either f g (left a) = f a
either f g (right b) = g b

after : {A B C : Set} → (B → C) → (A → B) → A → C
after f g x = f (g x)

module _ {I : Set} {P Q R : I → Set} where
  spread : Either (∀ {i} → P i → Q i) (∀ {i} → P i → R i) → ∀ {i} → P i → Either (Q i) (R i)
  spread = either (λ f → after left f) (λ g → after right g)
