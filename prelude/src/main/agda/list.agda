-- Lists.
module list where

open import bool
open import eq
open import level
open import maybe
open import nat
open import product
open import sum
open import unit

infixr 6 _::_ _++_
infixr 5 _shorter_ _longer_

data 𝕃 {ℓ} (A : Set ℓ) : Set ℓ where
  [] : 𝕃 A
  _::_ : (x : A) (xs : 𝕃 A) → 𝕃 A

{-# BUILTIN LIST 𝕃 #-}

list : ∀ {ℓ} (A : Set ℓ) → Set ℓ
list = 𝕃

-- Building

[_] : ∀ {ℓ} {A : Set ℓ} → A → 𝕃 A
[ x ] = x :: []

_++_ : ∀ {ℓ} {A : Set ℓ} → 𝕃 A → 𝕃 A → 𝕃 A
[] ++ back = back
(x :: front) ++ back = x :: front ++ back

concat : ∀ {ℓ} {A : Set ℓ} → 𝕃 (𝕃 A) → 𝕃 A
concat [] = []
concat (xs :: rest) = xs ++ concat rest

repeat : ∀ {ℓ} {A : Set ℓ} → ℕ → A → 𝕃 A
repeat zero _ = []
repeat (suc n) x = x :: repeat n x

-- n, n - 1, …, 0.
nats-down : ℕ → 𝕃 ℕ
nats-down zero = [ 0 ]
nats-down (suc n) = suc n :: nats-down n

-- Taking apart

is-empty : ∀ {ℓ} {A : Set ℓ} → 𝕃 A → 𝔹
is-empty [] = tt
is-empty (_ :: _) = ff

length : ∀ {ℓ} {A : Set ℓ} → 𝕃 A → ℕ
length [] = 0
length (_ :: xs) = suc (length xs)

head : ∀ {ℓ} {A : Set ℓ} → (l : 𝕃 A) → .(is-empty l ≡ ff) → A
head [] ()
head (x :: _) _ = x

head2 : ∀ {ℓ} {A : Set ℓ} → (l : 𝕃 A) → maybe A
head2 [] = nothing
head2 (x :: _) = just x

tail : ∀ {ℓ} {A : Set ℓ} → 𝕃 A → 𝕃 A
tail [] = []
tail (_ :: xs) = xs

last : ∀ {ℓ} {A : Set ℓ} → (l : 𝕃 A) → is-empty l ≡ ff → A
last [] ()
last (x :: []) _ = x
last (_ :: y :: ys) _ = last (y :: ys) refl

-- The element at a position, counted from 0.
nth : ∀ {ℓ} {A : Set ℓ} → ℕ → 𝕃 A → maybe A
nth _ [] = nothing
nth zero (x :: _) = just x
nth (suc n) (_ :: xs) = nth n xs

-- What is left after dropping n elements.
nthTail : ∀ {ℓ} {A : Set ℓ} → ℕ → 𝕃 A → 𝕃 A
nthTail zero xs = xs
nthTail _ [] = []
nthTail (suc n) (_ :: xs) = nthTail n xs

-- Transforming

map : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} → (A → B) → 𝕃 A → 𝕃 B
map _ [] = []
map f (x :: xs) = f x :: map f xs

list-funct : {A B : Set} → (A → B) → (𝕃 A → 𝕃 B)
list-funct f xs = map f xs

-- Fails if f fails on any element.
𝕃maybe-map : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} → (A → maybe B) → 𝕃 A → maybe (𝕃 B)
𝕃maybe-map _ [] = just []
𝕃maybe-map f (x :: xs) with f x
... | nothing = nothing
... | just y with 𝕃maybe-map f xs
...   | nothing = nothing
...   | just ys = just (y :: ys)

foldr : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} → (A → B → B) → B → 𝕃 A → B
foldr _ start [] = start
foldr step start (x :: xs) = step x (foldr step start xs)

-- The second list, reversed, in front of the first.
reverse-helper : ∀ {ℓ} {A : Set ℓ} → 𝕃 A → 𝕃 A → 𝕃 A
reverse-helper done [] = done
reverse-helper done (x :: xs) = reverse-helper (x :: done) xs

reverse : ∀ {ℓ} {A : Set ℓ} → 𝕃 A → 𝕃 A
reverse xs = reverse-helper [] xs

filter : ∀ {ℓ} {A : Set ℓ} → (A → 𝔹) → 𝕃 A → 𝕃 A
filter _ [] = []
filter wanted (x :: xs) = if wanted x then x :: filter wanted xs else filter wanted xs

-- Drops every occurrence.
remove : ∀ {ℓ} {A : Set ℓ} (eq : A → A → 𝔹) (a : A) (l : 𝕃 A) → 𝕃 A
remove same a xs = filter (λ x → ~ same a x) xs

zip : ∀ {ℓ₁ ℓ₂} {A : Set ℓ₁} {B : Set ℓ₂} → 𝕃 A → 𝕃 B → 𝕃 (A × B)
zip [] [] = []
zip [] (_ :: _) = []
zip (_ :: _) [] = []
zip (x :: xs) (y :: ys) = (x , y) :: zip xs ys

unzip : ∀ {ℓ₁ ℓ₂} {A : Set ℓ₁} {B : Set ℓ₂} → 𝕃 (A × B) → (𝕃 A × 𝕃 B)
unzip [] = [] , []
unzip ((x , y) :: pairs) with unzip pairs
... | xs , ys = x :: xs , y :: ys

map-⊎ : {ℓ₁ ℓ₂ ℓ₃ : Level} → {A : Set ℓ₁} {B : Set ℓ₂} {C : Set ℓ₃} → (A → C) → (B → C) → 𝕃 (A ⊎ B)
  → 𝕃 C
map-⊎ _ _ [] = []
map-⊎ f g (inj₁ x :: rest) = f x :: map-⊎ f g rest
map-⊎ f g (inj₂ y :: rest) = g y :: map-⊎ f g rest

proj-⊎₁ : {ℓ ℓ' : Level} {A : Set ℓ} {B : Set ℓ'} → 𝕃 (A ⊎ B) → (𝕃 A)
proj-⊎₁ [] = []
proj-⊎₁ (inj₁ x :: rest) = x :: proj-⊎₁ rest
proj-⊎₁ (inj₂ _ :: rest) = proj-⊎₁ rest

proj-⊎₂ : {ℓ ℓ' : Level} {A : Set ℓ} {B : Set ℓ'} → 𝕃 (A ⊎ B) → (𝕃 B)
proj-⊎₂ [] = []
proj-⊎₂ (inj₁ _ :: rest) = proj-⊎₂ rest
proj-⊎₂ (inj₂ y :: rest) = y :: proj-⊎₂ rest

drop-nothing : ∀ {ℓ} {A : Set ℓ} → 𝕃 (maybe A) → 𝕃 A
drop-nothing [] = []
drop-nothing (just x :: rest) = x :: drop-nothing rest
drop-nothing (nothing :: rest) = drop-nothing rest

-- Testing

list-member : ∀ {ℓ} {A : Set ℓ} (eq : A → A → 𝔹) (a : A) (l : 𝕃 A) → 𝔹
list-member _ _ [] = ff
list-member same a (x :: xs) = same a x || list-member same a xs

-- The elements of the first list that are not in the second.
list-minus : ∀ {ℓ} {A : Set ℓ} (eq : A → A → 𝔹) (l1 l2 : 𝕃 A) → 𝕃 A
list-minus _ [] _ = []
list-minus same (x :: xs) unwanted =
  if list-member same x unwanted
  then list-minus same xs unwanted
  else x :: list-minus same xs unwanted

_longer_ : ∀ {ℓ} {A : Set ℓ} (l1 l2 : 𝕃 A) → 𝔹
[] longer _ = ff
(_ :: _) longer [] = tt
(_ :: xs) longer (_ :: ys) = xs longer ys

_shorter_ : ∀ {ℓ} {A : Set ℓ} (l1 l2 : 𝕃 A) → 𝔹
xs shorter ys = ys longer xs

list-all : ∀ {ℓ} {A : Set ℓ} (pred : A → 𝔹) (l : 𝕃 A) → 𝔹
list-all _ [] = tt
list-all test (x :: xs) = test x && list-all test xs

list-any : ∀ {ℓ} {A : Set ℓ} (pred : A → 𝔹) (l : 𝕃 A) → 𝔹
list-any _ [] = ff
list-any test (x :: xs) = test x || list-any test xs

all-pred : {X : Set} → (X → Set) → 𝕃 X → Set
all-pred _ [] = ⊤
all-pred P (x :: xs) = P x ∧ all-pred P xs

list-and : (l : 𝕃 𝔹) → 𝔹
list-and [] = tt
list-and (b :: bs) = b && list-and bs

list-or : (l : 𝕃 𝔹) → 𝔹
list-or [] = ff
list-or (b :: bs) = b || list-or bs

-- The greatest of the elements and the last argument.
list-max : ∀ {ℓ} {A : Set ℓ} (lt : A → A → 𝔹) → 𝕃 A → A → A
list-max _ [] best = best
list-max less (x :: xs) best = list-max less xs (if less x best then best else x)

-- Whether each element of the first list is in the second, in any order.
isSublist : ∀ {ℓ} {A : Set ℓ} → 𝕃 A → 𝕃 A → (A → A → 𝔹) → 𝔹
isSublist xs ys same = list-all (λ x → list-member same x ys) xs

=𝕃 : ∀ {ℓ} {A : Set ℓ} → (A → A → 𝔹) → (l1 : 𝕃 A) → (l2 : 𝕃 A) → 𝔹
=𝕃 same (x :: xs) (y :: ys) = same x y && =𝕃 same xs ys
=𝕃 _ [] [] = tt
=𝕃 _ _ _ = ff
