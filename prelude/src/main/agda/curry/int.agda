-- Curry's Int: the integers, without bounds.
module curry.int where

open import bool
open import nat

-- negsuc n is -(n + 1).
data ℤ : Set where
  pos : ℕ → ℤ
  negsuc : ℕ → ℤ

infix 11 -ℤ_
infixl 10 _*ℤ_ _divℤ_ _modℤ_
infixl 9 _+ℤ_ _⊖_
infix 8 _≤ℤ_ _=ℤ_

-ℤ_ : ℤ → ℤ
-ℤ pos zero = pos zero
-ℤ pos (suc n) = negsuc n
-ℤ negsuc n = pos (suc n)

-- The difference of two naturals of which at least one is zero.
surplus : ℕ → ℕ → ℤ
surplus above zero = pos above
surplus _ (suc below) = negsuc below

-- The difference of two naturals. It goes through _∸_ because that is fast on numerals.
_⊖_ : ℕ → ℕ → ℤ
m ⊖ n = surplus (m ∸ n) (n ∸ m)

_+ℤ_ : ℤ → ℤ → ℤ
pos zero +ℤ y = y
pos (suc m) +ℤ pos n = pos (suc m + n)
pos (suc m) +ℤ negsuc n = m ⊖ n
negsuc m +ℤ pos n = n ⊖ suc m
negsuc m +ℤ negsuc n = negsuc (suc m + n)

_timesℤ_ : ℕ → ℤ → ℤ
zero timesℤ _ = pos zero
suc n timesℤ y = y +ℤ n timesℤ y

_*ℤ_ : ℤ → ℤ → ℤ
pos n *ℤ y = n timesℤ y
negsuc n *ℤ y = -ℤ (suc n timesℤ y)

is-natural : ℤ → 𝔹
is-natural (pos _) = tt
is-natural (negsuc _) = ff

_≤ℤ_ : ℤ → ℤ → 𝔹
x ≤ℤ y = is-natural (y +ℤ -ℤ x)

_=ℤ_ : ℤ → ℤ → 𝔹
x =ℤ y = x ≤ℤ y && y ≤ℤ x

-- How often suc d fits into n, when the next fit is complete after suc wanted more.
count-fits : (d n wanted : ℕ) → ℕ
count-fits _ zero _ = 0
count-fits d (suc n) zero = suc (count-fits d n d)
count-fits d (suc n) (suc wanted) = count-fits d n wanted

-- The quotient by suc d, rounded down.
by-suc : ℤ → (d : ℕ) → ℤ
by-suc (pos n) d = pos (count-fits d n d)
by-suc (negsuc n) d = negsuc (count-fits d n d)

-- Translated programs test the divisor first, so the result for zero is never used.
_divℤ_ : ℤ → ℤ → ℤ
_ divℤ pos zero = pos zero
x divℤ pos (suc d) = by-suc x d
x divℤ negsuc d = by-suc (-ℤ x) d

_modℤ_ : ℤ → ℤ → ℤ
x modℤ y = x +ℤ -ℤ (x divℤ y *ℤ y)
