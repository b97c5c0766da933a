-- The laws of multiplication on Curry's Int.
module curry.int-products where

open import eq
open import nat
open import curry.int
open import curry.int-thms

private
  times-zero : (n : ℕ) → n timesℤ pos 0 ≡ pos 0
  times-zero zero = refl
  times-zero (suc n) = times-zero n

  times-one : (n : ℕ) → n timesℤ pos 1 ≡ pos n
  times-one zero = refl
  times-one (suc n) rewrite times-one n = refl

  times-sum : (n : ℕ) (y z : ℤ) → n timesℤ (y +ℤ z) ≡ n timesℤ y +ℤ n timesℤ z
  times-sum zero y z = refl
  times-sum (suc n) y z
    rewrite times-sum n y z
          | +ℤ-assoc y z (n timesℤ y +ℤ n timesℤ z)
          | +ℤ-swap z (n timesℤ y) (n timesℤ z)
    = sym (+ℤ-assoc y (n timesℤ y) (z +ℤ n timesℤ z))

  times-negated : (n : ℕ) (y : ℤ) → n timesℤ (-ℤ y) ≡ -ℤ (n timesℤ y)
  times-negated zero y = refl
  times-negated (suc n) y rewrite times-negated n y = sym (-ℤ-+ y (n timesℤ y))

*ℤ-zero : (x : ℤ) → x *ℤ pos 0 ≡ pos 0
*ℤ-zero (pos n) = times-zero n
*ℤ-zero (negsuc n) = cong -ℤ_ (times-zero n)

*ℤ-one : (x : ℤ) → x *ℤ pos 1 ≡ x
*ℤ-one (pos n) = times-one n
*ℤ-one (negsuc n) = cong -ℤ_ (times-one (suc n))

*ℤ-sum : (x y z : ℤ) → x *ℤ (y +ℤ z) ≡ x *ℤ y +ℤ x *ℤ z
*ℤ-sum (pos n) y z = times-sum n y z
*ℤ-sum (negsuc n) y z =
  trans (cong -ℤ_ (times-sum (suc n) y z)) (-ℤ-+ (suc n timesℤ y) (suc n timesℤ z))

*ℤ-negated : (x y : ℤ) → x *ℤ -ℤ y ≡ -ℤ (x *ℤ y)
*ℤ-negated (pos n) y = times-negated n y
*ℤ-negated (negsuc n) y = cong -ℤ_ (times-negated (suc n) y)

private
  by-natural : (x : ℤ) (n : ℕ) → x *ℤ pos n ≡ n timesℤ x
  by-natural x zero = *ℤ-zero x
  by-natural x (suc n) rewrite *ℤ-sum x (pos 1) (pos n) | *ℤ-one x | by-natural x n = refl

*ℤ-comm : (x y : ℤ) → x *ℤ y ≡ y *ℤ x
*ℤ-comm x (pos n) = by-natural x n
*ℤ-comm x (negsuc n) = trans (*ℤ-negated x (pos (suc n))) (cong -ℤ_ (by-natural x (suc n)))

sum-*ℤ : (x y z : ℤ) → (x +ℤ y) *ℤ z ≡ x *ℤ z +ℤ y *ℤ z
sum-*ℤ x y z rewrite *ℤ-comm (x +ℤ y) z | *ℤ-comm x z | *ℤ-comm y z = *ℤ-sum z x y

negated-*ℤ : (x y : ℤ) → -ℤ x *ℤ y ≡ -ℤ (x *ℤ y)
negated-*ℤ x y rewrite *ℤ-comm (-ℤ x) y | *ℤ-comm x y = *ℤ-negated y x

private
  times-product : (n : ℕ) (y z : ℤ) → (n timesℤ y) *ℤ z ≡ n timesℤ (y *ℤ z)
  times-product zero y z = refl
  times-product (suc n) y z rewrite sum-*ℤ y (n timesℤ y) z | times-product n y z = refl

*ℤ-assoc : (x y z : ℤ) → (x *ℤ y) *ℤ z ≡ x *ℤ (y *ℤ z)
*ℤ-assoc (pos n) y z = times-product n y z
*ℤ-assoc (negsuc n) y z =
  trans (negated-*ℤ (suc n timesℤ y) z) (cong -ℤ_ (times-product (suc n) y z))

*ℤ-swap : (x y z : ℤ) → x *ℤ (y *ℤ z) ≡ y *ℤ (x *ℤ z)
*ℤ-swap x y z rewrite sym (*ℤ-assoc x y z) | *ℤ-comm x y = *ℤ-assoc y x z
