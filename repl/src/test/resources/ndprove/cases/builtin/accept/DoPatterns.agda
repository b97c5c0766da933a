-- Patterns and further cases in a do block, and idiom brackets around operators.
module DoPatterns where

open import Agda.Builtin.Equality
open import Agda.Builtin.Maybe
open import Agda.Builtin.Nat

_>>=_ : {A B : Set} → Maybe A → (A → Maybe B) → Maybe B
just x  >>= k = k x
nothing >>= _ = nothing

pure : {A : Set} → A → Maybe A
pure = just

empty : {A : Set} → Maybe A
empty = nothing

_<*>_ : {A B : Set} → Maybe (A → B) → Maybe A → Maybe B
fs <*> xs = do f ← fs; x <- xs; pure (f x)

_<|>_ : {A : Set} → Maybe A → Maybe A → Maybe A
nothing <|> y = y
x       <|> _ = x

same : (m n : Nat) → Maybe (m ≡ n)
same zero    zero    = pure refl
same (suc m) (suc n) = do
  refl ← same m n
  pure refl
same _ _ = ⦇⦈

before : Maybe Nat → Maybe Nat
before m = do
  suc n ← m
    where zero → nothing
  pure n

_ : ⦇ before (just 0) + just 1 | before (just 3) * (| 4 |) ⦈ ≡ just 8
_ = refl
