-- The integers are an ordered commutative group.
module curry.int-thms where

open import bool
open import curry.int
open import eq
open import nat

private
  next : ℤ → ℤ
  next (pos n) = pos (suc n)
  next (negsuc zero) = pos zero
  next (negsuc (suc n)) = negsuc n

  previous : ℤ → ℤ
  previous (pos zero) = negsuc zero
  previous (pos (suc n)) = pos n
  previous (negsuc n) = negsuc (suc n)

  next-previous : (x : ℤ) → next (previous x) ≡ x
  next-previous (pos zero) = refl
  next-previous (pos (suc _)) = refl
  next-previous (negsuc _) = refl

  previous-next : (x : ℤ) → previous (next x) ≡ x
  previous-next (pos _) = refl
  previous-next (negsuc zero) = refl
  previous-next (negsuc (suc _)) = refl

  ⊖-zero : (n : ℕ) → n ⊖ 0 ≡ pos n
  ⊖-zero zero = refl
  ⊖-zero (suc _) = refl

  ⊖-next : (m n : ℕ) → m ⊖ n ≡ next (m ⊖ suc n)
  ⊖-next zero zero = refl
  ⊖-next zero (suc _) = refl
  ⊖-next (suc m) zero = cong next (sym (⊖-zero m))
  ⊖-next (suc m) (suc n) = ⊖-next m n

  next-+ : (x y : ℤ) → next x +ℤ y ≡ next (x +ℤ y)
  next-+ (pos zero) (pos _) = refl
  next-+ (pos zero) (negsuc zero) = refl
  next-+ (pos zero) (negsuc (suc _)) = refl
  next-+ (pos (suc _)) (pos _) = refl
  next-+ (pos (suc m)) (negsuc n) = ⊖-next (suc m) n
  next-+ (negsuc zero) (pos n) = trans (sym (⊖-zero n)) (⊖-next n 0)
  next-+ (negsuc zero) (negsuc _) = refl
  next-+ (negsuc (suc m)) (pos n) = ⊖-next n (suc m)
  next-+ (negsuc (suc _)) (negsuc _) = refl

  -- Every integer is reached from zero by steps up or down.
  stepwise : (P : ℤ → Set) → P (pos 0) → ((x : ℤ) → P x → P (next x))
    → ((x : ℤ) → P x → P (previous x)) → (x : ℤ) → P x
  stepwise _ start _ _ (pos zero) = start
  stepwise P start up down (pos (suc n)) = up (pos n) (stepwise P start up down (pos n))
  stepwise _ start _ down (negsuc zero) = down (pos 0) start
  stepwise P start up down (negsuc (suc n)) = down (negsuc n) (stepwise P start up down (negsuc n))

  -- Two functions that agree at zero and follow each step are equal.
  agree : (f g : ℤ → ℤ) → f (pos 0) ≡ g (pos 0) → ((x : ℤ) → f (next x) ≡ next (f x))
    → ((x : ℤ) → g (next x) ≡ next (g x)) → (x : ℤ) → f x ≡ g x
  agree f g start f-steps g-steps = stepwise (λ x → f x ≡ g x) start
    (λ x same → trans (f-steps x) (trans (cong next same) (sym (g-steps x))))
    (λ x same → trans (back f f-steps x) (trans (cong previous same) (sym (back g g-steps x))))
    where
    back : (h : ℤ → ℤ) → ((x : ℤ) → h (next x) ≡ next (h x)) → (x : ℤ)
      → h (previous x) ≡ previous (h x)
    back h steps x = trans (sym (previous-next (h (previous x))))
      (cong previous (trans (sym (steps (previous x))) (cong h (next-previous x))))

  +-next : (x y : ℤ) → x +ℤ next y ≡ next (x +ℤ y)
  +-next x y = agree (λ z → z +ℤ next y) (λ z → next (z +ℤ y)) refl
    (λ z → next-+ z (next y)) (λ z → cong next (next-+ z y)) x

  ⊖-self : (n : ℕ) → n ⊖ n ≡ pos 0
  ⊖-self zero = refl
  ⊖-self (suc n) = ⊖-self n

+ℤ-zero : (x : ℤ) → x +ℤ pos 0 ≡ x
+ℤ-zero = agree (λ x → x +ℤ pos 0) (λ x → x) refl (λ x → next-+ x (pos 0)) (λ _ → refl)

+ℤ-comm : (x y : ℤ) → x +ℤ y ≡ y +ℤ x
+ℤ-comm x y =
  agree (λ z → z +ℤ y) (λ z → y +ℤ z) (sym (+ℤ-zero y)) (λ z → next-+ z y) (+-next y) x

+ℤ-assoc : (x y z : ℤ) → (x +ℤ y) +ℤ z ≡ x +ℤ (y +ℤ z)
+ℤ-assoc x y z = agree (λ w → (w +ℤ y) +ℤ z) (λ w → w +ℤ (y +ℤ z)) refl
  (λ w → trans (cong (λ v → v +ℤ z) (next-+ w y)) (next-+ (w +ℤ y) z)) (λ w → next-+ w (y +ℤ z)) x

+ℤ-swap : (x y z : ℤ) → x +ℤ (y +ℤ z) ≡ y +ℤ (x +ℤ z)
+ℤ-swap x y z =
  trans (sym (+ℤ-assoc x y z)) (trans (cong (λ w → w +ℤ z) (+ℤ-comm x y)) (+ℤ-assoc y x z))

+ℤ-inverse : (x : ℤ) → x +ℤ -ℤ x ≡ pos 0
+ℤ-inverse (pos zero) = refl
+ℤ-inverse (pos (suc n)) = ⊖-self n
+ℤ-inverse (negsuc n) = ⊖-self n

+ℤ-cancel : (x y : ℤ) → x +ℤ (-ℤ x +ℤ y) ≡ y
+ℤ-cancel x y = trans (sym (+ℤ-assoc x (-ℤ x) y)) (cong (λ z → z +ℤ y) (+ℤ-inverse x))

-ℤ-twice : (x : ℤ) → -ℤ (-ℤ x) ≡ x
-ℤ-twice (pos zero) = refl
-ℤ-twice (pos (suc _)) = refl
-ℤ-twice (negsuc _) = refl

-- Only one number adds up to zero with x.
-ℤ-unique : (x y : ℤ) → x +ℤ y ≡ pos 0 → y ≡ -ℤ x
-ℤ-unique x y sum = trans (sym (+ℤ-cancel x y))
  (trans (+ℤ-swap x (-ℤ x) y) (trans (cong (λ z → -ℤ x +ℤ z) sum) (+ℤ-zero (-ℤ x))))

-ℤ-+ : (x y : ℤ) → -ℤ (x +ℤ y) ≡ -ℤ x +ℤ -ℤ y
-ℤ-+ x y = sym (-ℤ-unique (x +ℤ y) (-ℤ x +ℤ -ℤ y) sum)
  where
  sum : (x +ℤ y) +ℤ (-ℤ x +ℤ -ℤ y) ≡ pos 0
  sum rewrite +ℤ-assoc x y (-ℤ x +ℤ -ℤ y) | +ℤ-swap y (-ℤ x) (-ℤ y) | +ℤ-inverse y =
    +ℤ-cancel x (pos 0)

-- Order

natural-+ : (x y : ℤ) → is-natural x ≡ tt → is-natural y ≡ tt → is-natural (x +ℤ y) ≡ tt
natural-+ (pos zero) (pos _) _ _ = refl
natural-+ (pos (suc _)) (pos _) _ _ = refl
natural-+ (pos _) (negsuc _) _ ()
natural-+ (negsuc _) _ () _

-- A negative number is at most -1.
natural-ff : (x : ℤ) → is-natural x ≡ ff → is-natural (negsuc 0 +ℤ -ℤ x) ≡ tt
natural-ff (pos _) ()
natural-ff (negsuc n) _ = cong is-natural (⊖-zero n)

natural-to-ff : (x : ℤ) → is-natural (negsuc 0 +ℤ -ℤ x) ≡ tt → is-natural x ≡ ff
natural-to-ff (pos zero) ()
natural-to-ff (pos (suc _)) ()
natural-to-ff (negsuc _) _ = refl

≡-to-≤ℤ : (x y : ℤ) → x ≡ y → x ≤ℤ y ≡ tt
≡-to-≤ℤ x _ refl = cong is-natural (+ℤ-inverse x)

≤ℤ-refl : (x : ℤ) → x ≤ℤ x ≡ tt
≤ℤ-refl x = ≡-to-≤ℤ x x refl

=ℤ-refl : (x : ℤ) → x =ℤ x ≡ tt
=ℤ-refl x rewrite ≤ℤ-refl x = refl

≤ℤ-antisym : (x y : ℤ) → x ≤ℤ y ≡ tt → y ≤ℤ x ≡ tt → x ≡ y
≤ℤ-antisym x y below above =
  trans (sym (-ℤ-twice x)) (trans (cong -ℤ_ (-ℤ-unique y (-ℤ x) difference)) (-ℤ-twice y))
  where
  only-zero : (d : ℤ) → is-natural d ≡ tt → is-natural (-ℤ d) ≡ tt → d ≡ pos 0
  only-zero (pos zero) _ _ = refl
  only-zero (pos (suc _)) _ ()
  only-zero (negsuc _) () _

  opposite : -ℤ (y +ℤ -ℤ x) ≡ x +ℤ -ℤ y
  opposite rewrite -ℤ-+ y (-ℤ x) | -ℤ-twice x = +ℤ-comm (-ℤ y) x

  difference : y +ℤ -ℤ x ≡ pos 0
  difference = only-zero (y +ℤ -ℤ x) below (trans (cong is-natural opposite) above)

=ℤ-to-≡ : (x y : ℤ) → x =ℤ y ≡ tt → x ≡ y
=ℤ-to-≡ x y same with x ≤ℤ y in below
... | tt = ≤ℤ-antisym x y below same
=ℤ-to-≡ x y () | ff
