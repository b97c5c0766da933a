-- Equations of addition, multiplication, powers and parity. Import nat-thms to use them.
module arithmetic.algebra where

open import bool
open import bool-thms
open import bool-thms2
open import eq
open import nat
open import neq
open import product

suc-inj : ∀ {n m : ℕ} → suc n ≡ suc m → n ≡ m
suc-inj refl = refl

sucpred : ∀ {x : ℕ} → iszero x ≡ ff → suc (pred x) ≡ x
sucpred {zero} ()
sucpred {suc _} _ = refl

-- Addition

0+ : ∀ (x : ℕ) → 0 + x ≡ x
0+ _ = refl

+0 : ∀ (x : ℕ) → x + 0 ≡ x
+0 zero = refl
+0 (suc x) = cong suc (+0 x)

+suc : ∀ (x y : ℕ) → x + (suc y) ≡ suc (x + y)
+suc zero _ = refl
+suc (suc x) y = cong suc (+suc x y)

+comm : ∀ (x y : ℕ) → x + y ≡ y + x
+comm zero y = sym (+0 y)
+comm (suc x) y = trans (cong suc (+comm x y)) (sym (+suc y x))

+1 : ∀ (x : ℕ) → x + 1 ≡ suc x
+1 x = +comm x 1

+assoc : ∀ (x y z : ℕ) → x + (y + z) ≡ (x + y) + z
+assoc zero _ _ = refl
+assoc (suc x) y z = cong suc (+assoc x y z)

+perm : ∀ (x y z : ℕ) → x + (y + z) ≡ y + (x + z)
+perm zero _ _ = refl
+perm (suc x) y z = trans (cong suc (+perm x y z)) (sym (+suc y (x + z)))

+perm2 : ∀ (x y z : ℕ) → (x + y) + z ≡ (x + z) + y
+perm2 zero y z = +comm y z
+perm2 (suc x) y z = cong suc (+perm2 x y z)

+≡0 : ∀ {x y : ℕ} → x + y ≡ 0 → x ≡ 0 ∧ y ≡ 0
+≡0 {zero} sum = refl , sum
+≡0 {suc _} ()

+inj1 : ∀ {x y z : ℕ} → x + y ≡ x + z → y ≡ z
+inj1 {zero} sums = sums
+inj1 {suc x} sums = +inj1 {x} (suc-inj sums)

+inj2 : ∀ {x y z : ℕ} → x + z ≡ y + z → x ≡ y
+inj2 {x} {y} {z} sums = +inj1 {z} (trans (+comm z x) (trans sums (+comm y z)))

+≢ : ∀ (x y : ℕ) → x ≢ x + suc y
+≢ zero _ ()
+≢ (suc x) y equal = +≢ x y (suc-inj equal)

pred+ : ∀ (x y : ℕ) → iszero x ≡ ff → (pred x) + y ≡ pred (x + y)
pred+ zero _ ()
pred+ (suc _) _ _ = refl

-- Multiplication

*0 : ∀ (x : ℕ) → x * 0 ≡ 0
*0 zero = refl
*0 (suc x) = *0 x

*1 : ∀ {n : ℕ} → n * 1 ≡ n
*1 {zero} = refl
*1 {suc n} = cong suc (*1 {n})

*suc : ∀ (x y : ℕ) → x * (suc y) ≡ x + x * y
*suc zero _ = refl
*suc (suc x) y = cong suc (trans (cong (_+_ y) (*suc x y)) (+perm y x (x * y)))

*comm : ∀ (x y : ℕ) → x * y ≡ y * x
*comm zero y = sym (*0 y)
*comm (suc x) y = trans (cong (_+_ y) (*comm x y)) (sym (*suc y x))

*distribr : ∀ (x y z : ℕ) → (x + y) * z ≡ x * z + y * z
*distribr zero _ _ = refl
*distribr (suc x) y z = trans (cong (_+_ z) (*distribr x y z)) (+assoc z (x * z) (y * z))

*distribl : ∀ (x y z : ℕ) → x * (y + z) ≡ x * y + x * z
*distribl x y z =
  trans (*comm x (y + z)) (trans (*distribr y z x) (cong2 _+_ (*comm y x) (*comm z x)))

*assoc : ∀ (x y z : ℕ) → x * (y * z) ≡ (x * y) * z
*assoc zero _ _ = refl
*assoc (suc x) y z = trans (cong (_+_ (y * z)) (*assoc x y z)) (sym (*distribr y (x * y) z))

-- Being zero

iszerosum : ∀ (x y : ℕ) → iszero (x + y) ≡ iszero (x) && iszero (y)
iszerosum zero _ = refl
iszerosum (suc _) _ = refl

iszerosum2 : ∀ (x y : ℕ) → iszero x ≡ ff → iszero (x + y) ≡ ff
iszerosum2 zero _ ()
iszerosum2 (suc _) _ _ = refl

iszeromult : ∀ (x y : ℕ) → iszero x ≡ ff → iszero y ≡ ff → iszero (x * y) ≡ ff
iszeromult zero _ () _
iszeromult (suc x) y _ nonzero = iszerosum2 y (x * y) nonzero

factorial-nonzero : ∀ (n : ℕ) → iszero (factorial n) ≡ ff
factorial-nonzero zero = refl
factorial-nonzero (suc n) = iszeromult (suc n) (factorial n) refl (factorial-nonzero n)

-- Powers

1-pow : ∀ {n : ℕ} → 1 pow n ≡ 1
1-pow {zero} = refl
1-pow {suc n} = trans (+0 (1 pow n)) (1-pow {n})

nonzero-pow : ∀ (x y : ℕ) → x =ℕ 0 ≡ ff → iszero (x pow y) ≡ ff
nonzero-pow zero _ ()
nonzero-pow (suc _) zero _ = refl
nonzero-pow (suc x) (suc y) _ = iszeromult (suc x) (suc x pow y) refl (nonzero-pow (suc x) y refl)

pow+ : ∀ (x y z : ℕ) → x pow (y + z) ≡ (x pow y) * (x pow z)
pow+ x zero z = sym (+0 (x pow z))
pow+ x (suc y) z = trans (cong (_*_ x) (pow+ x y z)) (*assoc x (x pow y) (x pow z))

pow* : ∀ (x y z : ℕ) → x pow (y * z) ≡ (x pow y) pow z
pow* x y zero = cong (_pow_ x) (*0 y)
pow* x y (suc z) rewrite *suc y z | pow+ x y (y * z) = cong (_*_ (x pow y)) (pow* x y z)

-- Parity

parity-add : ∀ (x y : ℕ) → parity (x + y) ≡ (parity x) xor (parity y)
parity-add zero y = sym (ff-xor (parity y))
parity-add (suc x) y = trans (~-cong (parity-add x y)) (~-xor-distrb (parity x) (parity y))

parity-mult : ∀ (x y : ℕ) → parity (x * y) ≡ (parity x) && (parity y)
parity-mult zero _ = refl
parity-mult (suc x) y = one-more (parity x) (parity y) (parity-add y (x * y)) (parity-mult x y)
  where
  -- One more y flips the parity of the product exactly if y is odd.
  one-more : ∀ a b {product total} → total ≡ b xor product → product ≡ a && b → total ≡ ~ a && b
  one-more tt tt refl refl = refl
  one-more tt ff refl refl = refl
  one-more ff tt refl refl = refl
  one-more ff ff refl refl = refl

parity-even : ∀ (x : ℕ) → parity (x * 2) ≡ ff
parity-even x = trans (parity-mult x 2) (&&-ff (parity x))

parity-even2 : ∀ (x : ℕ) → parity (2 * x) ≡ ff
parity-even2 = parity-mult 2

parity-odd : ∀ (x : ℕ) → parity (x * 2 + 1) ≡ tt
parity-odd x = trans (parity-add (x * 2) 1) (cong (λ b → b xor tt) (parity-even x))

even~odd : ∀ (x : ℕ) → is-even x ≡ ~ is-odd x
even~odd zero = refl
even~odd (suc zero) = refl
even~odd (suc (suc x)) = even~odd x

odd~even : ∀ (x : ℕ) → is-odd x ≡ ~ is-even x
odd~even x = even~odd (suc x)
