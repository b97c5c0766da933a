-- Natural numbers. Comparisons give booleans: state one as `x < y ≡ tt`.
module nat where

open import bool

data ℕ : Set where
  zero : ℕ
  suc : ℕ → ℕ

{-# BUILTIN NATURAL ℕ #-}

nat : Set
nat = ℕ

infixl 10 _*_
infixl 9 _+_ _∸_
infixl 8 _<_ _=ℕ_ _≤_ _>_ _≥_

_+_ : ℕ → ℕ → ℕ
zero + y = y
suc x + y = suc (x + y)

{-# BUILTIN NATPLUS _+_ #-}

_*_ : ℕ → ℕ → ℕ
zero * _ = zero
suc x * y = y + x * y

{-# BUILTIN NATTIMES _*_ #-}

-- Subtraction that stops at zero.
_∸_ : ℕ → ℕ → ℕ
x ∸ zero = x
zero ∸ suc _ = zero
suc x ∸ suc y = x ∸ y

{-# BUILTIN NATMINUS _∸_ #-}

pred : ℕ → ℕ
pred zero = zero
pred (suc x) = x

square : ℕ → ℕ
square n = n * n

_pow_ : ℕ → ℕ → ℕ
_ pow zero = 1
base pow suc exponent = base * base pow exponent

factorial : ℕ → ℕ
factorial zero = 1
factorial (suc n) = suc n * factorial n

_<_ : ℕ → ℕ → 𝔹
zero < zero = ff
zero < suc _ = tt
suc _ < zero = ff
suc x < suc y = x < y

_=ℕ_ : ℕ → ℕ → 𝔹
zero =ℕ zero = tt
suc x =ℕ suc y = x =ℕ y
_ =ℕ _ = ff

_≤_ : ℕ → ℕ → 𝔹
x ≤ y = x < y || x =ℕ y

_>_ : ℕ → ℕ → 𝔹
x > y = y < x

_≥_ : ℕ → ℕ → 𝔹
x ≥ y = y ≤ x

min : ℕ → ℕ → ℕ
min x y = if x < y then x else y

max : ℕ → ℕ → ℕ
max x y = if x < y then y else x

data compare-t : Set where
  compare-lt : compare-t
  compare-eq : compare-t
  compare-gt : compare-t

compare : ℕ → ℕ → compare-t
compare zero zero = compare-eq
compare zero (suc _) = compare-lt
compare (suc _) zero = compare-gt
compare (suc x) (suc y) = compare x y

iszero : ℕ → 𝔹
iszero zero = tt
iszero (suc _) = ff

-- tt for the odd numbers.
parity : ℕ → 𝔹
parity zero = ff
parity (suc n) = ~ parity n

is-even : ℕ → 𝔹
is-odd : ℕ → 𝔹
is-even zero = tt
is-even (suc n) = is-odd n
is-odd zero = ff
is-odd (suc n) = is-even n
