-- Where variables are generalised, and in which order.
module generalised-variables where

open import Agda.Primitive

data Nat : Set where
  zero : Nat
  suc : Nat → Nat
{-# BUILTIN NATURAL Nat #-}

infix 4 _≡_
data _≡_ {a} {A : Set a} (x : A) : A → Set a where
  instance refl : x ≡ x
{-# BUILTIN EQUALITY _≡_ #-}

private variable
  a b : Level
  A B : Set a
  x y : A
  m n : Nat
  _∙_ : A → A → A

data Vec (A : Set a) : Nat → Set a where
  [] : Vec A 0
  _∷_ : A → Vec A n → Vec A (suc n)

variable xs : Vec _ _

-- A and B each bring a level of their own.
first : A → B → A
first p _ = p

byPosition : Nat
byPosition = first {lzero} {Nat} {lsuc lzero} {Set} 1 Nat

-- A variable in the indices is an index, and one in the parameters is in scope below.
data Head : A → Vec A n → Setω where
  head : Head x (x ∷ xs)

data Twin {A : Set} (x : A) : Set where
  twin : x ≡ y → Twin x

module Around (f : A → B) where
  call : A → B
  call = f

operator : x ∙ y ≡ x ∙ y
operator = refl

record Natural : Setω where
  field apply : A → A

withLambda : (v : Vec A 0) → (λ (w : Vec A 0) → n) v ≡ n
withLambda v = refl

Pick : (Nat → Set a) → Set a
Pick P = P 0

withPatterns : Pick (λ { zero → A ; (suc _) → A }) → A
withPatterns p = p

module Names where variable k : Nat

qualified : Names.k ≡ Names.k
qualified {k = k} = local where
  local : m ≡ m
  local = refl

variable P : A → Set b

-- The argument of g is found by comparing two applications of P.
applied : (f g : ∀ {z} → P z) → f {x} ≡ g → Nat
applied _ _ _ = 0
