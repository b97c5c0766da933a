-- A remainder has the sign of the divisor, and is closer to zero.
module curry.int-division where

open import bool
open import curry.int
open import curry.int-products
open import curry.int-thms
open import curry.measures
open import eq
open import nat
open import nat-thms
open import product

private
  pos-+ : (m n : ℕ) → pos m +ℤ pos n ≡ pos (m + n)
  pos-+ zero _ = refl
  pos-+ (suc _) _ = refl

  times-pos : (q m : ℕ) → q timesℤ pos m ≡ pos (q * m)
  times-pos zero _ = refl
  times-pos (suc q) m rewrite times-pos q m = pos-+ m (q * m)

  take-away : (r t : ℕ) → pos (r + t) +ℤ -ℤ pos t ≡ pos r
  take-away r t =
    trans (cong (λ z → z +ℤ -ℤ pos t) (sym (pos-+ r t)))
      (trans (+ℤ-assoc (pos r) (pos t) (-ℤ pos t))
        (trans (cong (λ z → pos r +ℤ z) (+ℤ-inverse (pos t))) (+ℤ-zero (pos r))))

  -- Something holds of a number that is at most d, and of what it lacks to d.
  Within : ℕ → (ℕ → Set) → Set
  Within d P = Σ ℕ (λ r → Σ ℕ (λ s → r + s ≡ d × P r))

  fits : (d n used wanted : ℕ) → used + wanted ≡ d
    → Within d (λ r → used + n ≡ r + count-fits d n wanted * suc d)
  fits _ zero used wanted whole = used , wanted , whole , refl
  fits d (suc n) used zero whole with fits d n 0 d refl
  ... | r , s , parts , rest = r , s , parts ,
    trans (cong (λ z → z + suc n) (trans (sym (+0 used)) whole))
      (trans (+suc d n) (trans (cong (λ z → suc d + z) rest) (+perm (suc d) r _)))
  fits d (suc n) used (suc wanted) whole
    with fits d n (suc used) wanted (trans (sym (+suc used wanted)) whole)
  ... | r , s , parts , rest = r , s , parts , trans (+suc used n) rest

  of-natural : (n q r m : ℕ) → n ≡ r + q * m → pos n +ℤ -ℤ (q timesℤ pos m) ≡ pos r
  of-natural _ q r m refl rewrite times-pos q m = take-away r (q * m)

  of-negative : (n q r s d : ℕ) → r + s ≡ d → n ≡ r + q * suc d
    → negsuc n +ℤ -ℤ (-ℤ (suc q timesℤ pos (suc d))) ≡ pos s
  of-negative n q r s d parts rest =
    trans (cong (λ z → negsuc n +ℤ z) (trans (-ℤ-twice _) (times-pos (suc q) (suc d))))
      (trans (+ℤ-comm (negsuc n) (pos (suc q * suc d)))
        (trans (cong (λ z → pos z +ℤ negsuc n) regrouped) (take-away s (suc n))))
    where
    regrouped : suc q * suc d ≡ s + suc n
    regrouped =
      trans (cong (λ z → suc (z + q * suc d)) (trans (sym parts) (+comm r s)))
        (trans (cong suc (trans (sym (+assoc s r _)) (cong (λ z → s + z) (sym rest))))
          (sym (+suc s n)))

  remainder : (x : ℤ) (d : ℕ) → Within d (λ r → x modℤ pos (suc d) ≡ pos r)
  remainder (pos n) d with fits d n 0 d refl
  ... | r , s , parts , rest = r , s , parts , of-natural n (count-fits d n d) r (suc d) rest
  remainder (negsuc n) d with fits d n 0 d refl
  ... | r , s , parts , rest =
    s , r , trans (+comm s r) parts , of-negative n (count-fits d n d) r s d parts rest

  below : (r s d : ℕ) → r + s ≡ d → pos r +ℤ pos 1 ≤ℤ pos (suc d) ≡ tt
  below r s _ refl rewrite pos-+ r 1 | +1 r | +comm r s =
    cong is-natural
      (trans (cong (λ z → pos z +ℤ negsuc r) (sym (+suc s r))) (take-away s (suc r)))

  mirrored : (x : ℤ) (d : ℕ) → x modℤ negsuc d ≡ -ℤ (-ℤ x modℤ pos (suc d))
  mirrored x d =
    trans (cong (λ z → x +ℤ -ℤ z) (*ℤ-negated q (pos (suc d))))
      (trans (cong (λ z → z +ℤ -ℤ (-ℤ (q *ℤ pos (suc d)))) (sym (-ℤ-twice x)))
        (sym (-ℤ-+ (-ℤ x) (-ℤ (q *ℤ pos (suc d))))))
    where
    q : ℤ
    q = by-suc (-ℤ x) d

  abs-negated : (r : ℕ) → absℤ (-ℤ pos r) ≡ pos r
  abs-negated zero = refl
  abs-negated (suc _) = refl

  carry : (r s d : ℕ) (size : ℤ) → r + s ≡ d → size ≡ pos r → size +ℤ pos 1 ≤ℤ pos (suc d) ≡ tt
  carry r s d _ parts refl = below r s d parts

modℤ-natural : (x y : ℤ) → pos 1 ≤ℤ y ≡ tt → is-natural (x modℤ y) ≡ tt
modℤ-natural _ (pos zero) ()
modℤ-natural _ (negsuc _) ()
modℤ-natural x (pos (suc d)) _ with remainder x d
... | _ , _ , _ , is = cong is-natural is

modℤ-below : (x y : ℤ) → pos 1 ≤ℤ y ≡ tt → x modℤ y +ℤ pos 1 ≤ℤ y ≡ tt
modℤ-below _ (pos zero) ()
modℤ-below _ (negsuc _) ()
modℤ-below x (pos (suc d)) _ with remainder x d
... | r , s , parts , is = carry r s d _ parts is

modℤ-shrinks : (x y : ℤ) → ~ (y =ℤ pos 0) ≡ tt → absℤ (x modℤ y) +ℤ pos 1 ≤ℤ absℤ y ≡ tt
modℤ-shrinks _ (pos zero) ()
modℤ-shrinks x (pos (suc d)) _ with remainder x d
... | r , s , parts , is = carry r s d _ parts (cong absℤ is)
modℤ-shrinks x (negsuc d) _ with remainder (-ℤ x) d
... | r , s , parts , is =
  carry r s d _ parts (trans (cong absℤ (trans (mirrored x d) (cong -ℤ_ is))) (abs-negated r))
