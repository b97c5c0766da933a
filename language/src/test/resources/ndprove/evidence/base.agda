-- The definitions that the other files here, and the generated terms, are written over.
module base where

open import Agda.Primitive public

infix 2 if_then_else_ Σ
infixr 3 _,_ _×_
infix 4 _≡_ _∈_
infixr 5 _::_ _++_ _??_
infixr 5 _&&_
infix 6 _≤_
infixl 7 _+_ _∸_
infixl 8 _*_
infix 9 ~_
infix 10 _!

data 𝔹 : Set where
  tt ff : 𝔹

data ℕ : Set where
  zero : ℕ
  suc : ℕ → ℕ

{-# BUILTIN NATURAL ℕ #-}

data 𝕃 {ℓ} (A : Set ℓ) : Set ℓ where
  [] : 𝕃 A
  _::_ : (x : A) (xs : 𝕃 A) → 𝕃 A

data _≡_ {ℓ} {A : Set ℓ} (x : A) : A → Set ℓ where
  refl : x ≡ x

{-# BUILTIN EQUALITY _≡_ #-}

record Σ (A : Set) (B : A → Set) : Set where
  constructor _,_
  field
    fst : A
    snd : B fst

open Σ public

syntax Σ A (λ x → B) = Σ[ x ∈ A ] B

_×_ : Set → Set → Set
A × B = Σ A (λ _ → B)

record Point : Set where
  field
    across down : ℕ

if_then_else_ : {A : Set} → 𝔹 → A → A → A
if tt then x else y = x
if ff then x else y = y

~_ : 𝔹 → 𝔹
~ tt = ff
~ ff = tt

_&&_ : 𝔹 → 𝔹 → 𝔹
tt && b = b
ff && b = ff

_+_ : ℕ → ℕ → ℕ
zero + n = n
suc m + n = suc (m + n)

_∸_ : ℕ → ℕ → ℕ
m ∸ zero = m
zero ∸ suc n = zero
suc m ∸ suc n = m ∸ n

_*_ : ℕ → ℕ → ℕ
zero * n = zero
suc m * n = n + m * n

_! : ℕ → ℕ
zero ! = zero
suc n ! = n

_≤_ : ℕ → ℕ → 𝔹
zero ≤ n = tt
suc m ≤ zero = ff
suc m ≤ suc n = m ≤ n

[_] : {A : Set} → A → 𝕃 A
[ x ] = x :: []

_++_ : {A : Set} → 𝕃 A → 𝕃 A → 𝕃 A
[] ++ ys = ys
(x :: xs) ++ ys = x :: xs ++ ys

length : {A : Set} → 𝕃 A → ℕ
length [] = 0
length (x :: xs) = suc (length xs)

map : {A B : Set} → (A → B) → 𝕃 A → 𝕃 B
map f [] = []
map f (x :: xs) = f x :: map f xs

data ND (A : Set) : Set where
  Val : A → ND A
  _??_ : ND A → ND A → ND A

data _∈_ {A : Set} (x : A) : ND A → Set where
  ndrefl : x ∈ Val x
  left : (l r : ND A) → x ∈ l → x ∈ l ?? r
  right : (l r : ND A) → x ∈ r → x ∈ l ?? r

_$*_ : {A B : Set} → (A → B) → ND A → ND B
f $* Val x = Val (f x)
f $* (l ?? r) = f $* l ?? f $* r
