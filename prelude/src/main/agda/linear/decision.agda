-- Proves a linear statement about natural numbers by computation. The statement is given once more,
-- with primed operations:
--
--   shift : (a b : ℕ) → b ≤ a ≡ tt → a ∸ b + b ≡ a
--   shift = decide 2 (λ a b → b ≤′ a is tt ⇒ a ∸′ b +′ b ≡′ a) refl
module linear.decision where

open import bool
open import empty
open import eq
open import linear.elimination
open import list
open import nat
open import nat-thms
open import product
open import sum
open import unit

infixl 10 _*′_
infixl 9 _+′_ _∸′_
infix 8 _<′_ _≤′_ _=′_
infix 7 ~′_
infixr 6 _&&′_
infixr 5 _||′_
infix 3 _≡′_ _is_
infixr 2 _⇒_

data Amount : Set where
  var′ num′ : ℕ → Amount
  suc′ : Amount → Amount
  _+′_ _∸′_ : Amount → Amount → Amount
  _*′_ : Amount → ℕ → Amount

data Test : Set where
  tt′ ff′ : Test
  -- Any other test, of which nothing is known.
  other′ : 𝔹 → Test
  _<′_ _≤′_ _=′_ : Amount → Amount → Test
  ~′_ : Test → Test
  _&&′_ _||′_ : Test → Test → Test

data Claim : Set where
  ⊥′ : Claim
  _≡′_ : Amount → Amount → Claim
  _is_ : Test → 𝔹 → Claim
  _⇒_ : Claim → Claim → Claim

private
  at : 𝕃 ℕ → ℕ → ℕ
  at [] _ = 0
  at (x :: _) zero = x
  at (_ :: xs) (suc i) = at xs i

  amount : 𝕃 ℕ → Amount → ℕ
  amount xs (var′ i) = at xs i
  amount _ (num′ n) = n
  amount xs (suc′ a) = suc (amount xs a)
  amount xs (a +′ b) = amount xs a + amount xs b
  amount xs (a ∸′ b) = amount xs a ∸ amount xs b
  amount xs (a *′ k) = amount xs a * k

  outcome : 𝕃 ℕ → Test → 𝔹
  outcome _ tt′ = tt
  outcome _ ff′ = ff
  outcome _ (other′ b) = b
  outcome xs (a <′ b) = amount xs a < amount xs b
  outcome xs (a ≤′ b) = amount xs a ≤ amount xs b
  outcome xs (a =′ b) = amount xs a =ℕ amount xs b
  outcome xs (~′ s) = ~ outcome xs s
  outcome xs (s &&′ t) = outcome xs s && outcome xs t
  outcome xs (s ||′ t) = outcome xs s || outcome xs t

  Meaning : 𝕃 ℕ → Claim → Set
  Meaning _ ⊥′ = ⊥
  Meaning xs (a ≡′ b) = amount xs a ≡ amount xs b
  Meaning xs (t is b) = outcome xs t ≡ b
  Meaning xs (c ⇒ d) = Meaning xs c → Meaning xs d

  unit-at : ℕ → Sum
  unit-at zero = 1 :: []
  unit-at (suc i) = 0 :: unit-at i

  worth-unit : (xs : 𝕃 ℕ) (i : ℕ) → worth xs (unit-at i) ≡ at xs i
  worth-unit [] zero = refl
  worth-unit [] (suc _) = refl
  worth-unit (x :: _) zero = trans (+0 (x + 0)) (+0 x)
  worth-unit (_ :: xs) (suc i) = worth-unit xs i

  -- In each of its cases an amount is the difference of two sums, which the rest is given.
  read : Amount → (Sum → Sum → Condition) → Condition
  read (var′ i) rest = rest (0 :: unit-at i) []
  read (num′ n) rest = rest (n :: []) []
  read (suc′ a) rest = read a λ p q → rest (add (1 :: []) p) q
  read (a +′ b) rest = read a λ p q → read b λ r s → rest (add p r) (add q s)
  read (a ∸′ b) rest = read a λ p q → read b λ r s →
    either (both (bound (add r q ≲ add p s)) (rest (add p s) (add r q)))
      (both (bound (add p s ≲ add r q)) (rest [] []))
  read (a *′ k) rest = read a λ p q → rest (scale k p) (scale k q)

  at-most below : Amount → Amount → Condition
  at-most a b = read a λ p q → read b λ r s → bound (add p s ≲ add r q)
  below a b = at-most (suc′ a) b

  equal different : Amount → Amount → Condition
  equal a b = both (at-most a b) (at-most b a)
  different a b = either (below a b) (below b a)

  when : Test → 𝔹 → Condition
  when tt′ b = if b then anything else nothing-fits
  when ff′ b = if b then nothing-fits else anything
  when (other′ _) _ = anything
  when (a <′ b) tt = below a b
  when (a <′ b) ff = at-most b a
  when (a ≤′ b) tt = at-most a b
  when (a ≤′ b) ff = below b a
  when (a =′ b) tt = equal a b
  when (a =′ b) ff = different a b
  when (~′ s) b = when s (~ b)
  when (s &&′ t) tt = both (when s tt) (when t tt)
  when (s &&′ t) ff = either (when s ff) (when t ff)
  when (s ||′ t) tt = either (when s tt) (when t tt)
  when (s ||′ t) ff = both (when s ff) (when t ff)

  assumed denied : Claim → Condition
  assumed ⊥′ = nothing-fits
  assumed (a ≡′ b) = equal a b
  assumed (t is b) = when t b
  assumed (_ ⇒ _) = anything
  denied ⊥′ = anything
  denied (a ≡′ b) = different a b
  denied (t is b) = when t (~ b)
  denied (c ⇒ d) = both (assumed c) (denied d)

  module _ (xs : 𝕃 ℕ) where
    total : Sum → ℕ
    total = worth (1 :: xs)

    Fits : Condition → Set
    Fits = Holds (1 :: xs)

    -- The number is p - q.
    Difference : ℕ → Sum → Sum → Set
    Difference n p q = n + total q ≡ total p

    cross : {m n : ℕ} (gap : ℕ) (p q r s : Sum) → Difference m p q → Difference n r s
      → gap + m ≡ n → Difference gap (add r q) (add p s)
    cross {m} gap p q r s first second refl
      rewrite worth-add (1 :: xs) p s | worth-add (1 :: xs) r q | sym first | sym second
        | +perm2 m (total q) (total s) | +assoc gap (m + total s) (total q) =
      cong (λ z → z + total q) (+assoc gap m (total s))

    fits-read : (a : Amount) (rest : Sum → Sum → Condition)
      → ((p q : Sum) → Difference (amount xs a) p q → Fits (rest p q)) → Fits (read a rest)
    fits-read (var′ i) _ next = next _ _ (trans (+0 _) (sym (worth-unit xs i)))
    fits-read (num′ n) _ next = next _ _ (cong (λ z → z + 0) (sym (*1 {n})))
    fits-read (suc′ a) _ next = fits-read a _ λ p q h →
      next _ _ (trans (cong suc h) (sym (worth-add (1 :: xs) (1 :: []) p)))
    fits-read (a +′ b) _ next = fits-read a _ λ p q first → fits-read b _ λ r s second →
      next _ _ (trans (cong (_+_ (amount xs a + amount xs b)) (worth-add (1 :: xs) q s))
        (trans (interchange (amount xs a) (amount xs b) (total q) (total s))
          (trans (cong2 _+_ first second) (sym (worth-add (1 :: xs) p r)))))
    fits-read (a ∸′ b) rest next = fits-read a _ λ p q first → fits-read b _ λ r s second →
      subtracting (amount xs a) (amount xs b)
        (λ exact → let h = cross _ r s p q second first exact in inj₁ ((_ , h) , next _ _ h))
        (λ gap short none →
          inj₂ ((gap , cross gap p q r s first second short) , next [] [] (trans (+0 _) none)))
      where
      subtracting : {C : Set} (m n : ℕ)
        → (m ∸ n + n ≡ m → C) → ((gap : ℕ) → gap + m ≡ n → m ∸ n ≡ 0 → C) → C
      subtracting m zero exact _ = exact (+0 m)
      subtracting zero (suc n) _ cut = cut (suc n) (+0 _) refl
      subtracting (suc m) (suc n) exact cut =
        subtracting m n (λ h → exact (trans (+suc _ n) (cong suc h)))
          (λ gap h → cut gap (trans (+suc gap m) (cong suc h)))
    fits-read (a *′ k) _ next = fits-read a _ λ p q h →
      next _ _ (trans (cong2 _+_ (*comm (amount xs a) k) (worth-scale (1 :: xs) k q))
        (trans (sym (*distribl k (amount xs a) (total q)))
          (trans (cong (_*_ k) h) (sym (worth-scale (1 :: xs) k p)))))

    fits-at-most : (a b : Amount) → amount xs a ≼ amount xs b → Fits (at-most a b)
    fits-at-most a b (gap , h) = fits-read a _ λ p q first → fits-read b _ λ r s second →
      gap , cross gap p q r s first second h

    fits-below : (a b : Amount) → amount xs a < amount xs b ≡ tt → Fits (below a b)
    fits-below a b h = fits-at-most (suc′ a) b (<-gap _ _ h)

    fits-equal : (a b : Amount) → amount xs a ≡ amount xs b → Fits (equal a b)
    fits-equal a b h = fits-at-most a b (0 , h) , fits-at-most b a (0 , sym h)

    equal-or-different : (a b : Amount) → amount xs a ≡ amount xs b ⊎ Fits (different a b)
    equal-or-different a b with ℕ-trichotomy (amount xs a) (amount xs b)
    ... | inj₁ less = inj₂ (inj₁ (fits-below a b less))
    ... | inj₂ (inj₁ same) = inj₁ (=ℕ-to-≡ same)
    ... | inj₂ (inj₂ greater) = inj₂ (inj₂ (fits-below b a greater))

    fits-when : (t : Test) → Fits (when t (outcome xs t))
    fits-when tt′ = triv
    fits-when ff′ = triv
    fits-when (other′ _) = triv
    fits-when (a <′ b) with amount xs a < amount xs b in h
    ... | tt = fits-below a b h
    ... | ff = fits-at-most b a (≤-gap _ _ (<ff {amount xs a} h))
    fits-when (a ≤′ b) with amount xs a ≤ amount xs b in h
    ... | tt = fits-at-most a b (≤-gap _ _ h)
    ... | ff = fits-below b a (≤ff {amount xs a} h)
    fits-when (a =′ b) with amount xs a =ℕ amount xs b in h | equal-or-different a b
    ... | tt | _ = fits-equal a b (=ℕ-to-≡ h)
    ... | ff | inj₁ same with () ← trans (sym h) (=ℕ-from-≡ same)
    fits-when (a =′ b) | ff | inj₂ fits = fits
    fits-when (~′ s) with outcome xs s | fits-when s
    ... | tt | fits = fits
    ... | ff | fits = fits
    fits-when (s &&′ t) with outcome xs s | fits-when s | outcome xs t | fits-when t
    ... | ff | first | _ | _ = inj₁ first
    ... | tt | _ | ff | second = inj₂ second
    ... | tt | first | tt | second = first , second
    fits-when (s ||′ t) with outcome xs s | fits-when s | outcome xs t | fits-when t
    ... | tt | first | _ | _ = inj₁ first
    ... | ff | _ | tt | second = inj₂ second
    ... | ff | first | ff | second = first , second

    fits-assumed : (c : Claim) → Meaning xs c → Fits (assumed c)
    fits-assumed (a ≡′ b) h = fits-equal a b h
    fits-assumed (t is _) refl = fits-when t
    fits-assumed (_ ⇒ _) _ = triv

    by-denial : (c : Claim) → (Fits (denied c) → ⊥) → Meaning xs c
    by-denial ⊥′ absurd = absurd triv
    by-denial (a ≡′ b) absurd with equal-or-different a b
    ... | inj₁ same = same
    ... | inj₂ fits = ⊥-elim (absurd fits)
    by-denial (t is b) absurd with outcome xs t | fits-when t
    by-denial (_ is tt) _ | tt | _ = refl
    by-denial (_ is ff) _ | ff | _ = refl
    by-denial (_ is tt) absurd | ff | fits = ⊥-elim (absurd fits)
    by-denial (_ is ff) absurd | tt | fits = ⊥-elim (absurd fits)
    by-denial (c ⇒ d) absurd h = by-denial d λ fits → absurd (fits-assumed c h , fits)

  Over : ℕ → Set
  Over zero = Claim
  Over (suc n) = Amount → Over n

  numbered : (n first : ℕ) → Over n → Claim
  numbered zero _ c = c
  numbered (suc n) i c = numbered n (suc i) (c (var′ i))

  ForAll : ℕ → (𝕃 ℕ → Set) → Set
  ForAll zero P = P []
  ForAll (suc n) P = (x : ℕ) → ForAll n (λ xs → P (x :: xs))

  for-all : (n : ℕ) (P : 𝕃 ℕ → Set) → ((xs : 𝕃 ℕ) → P xs) → ForAll n P
  for-all zero _ each = each []
  for-all (suc n) P each x = for-all n _ (λ xs → each (x :: xs))

-- Whether elimination refutes the denial. It misses what holds only because numbers are whole.
is-decided : (n : ℕ) → Over n → 𝔹
is-decided n c = unsatisfiable n (denied (numbered n 0 c))

decide : (n : ℕ) (c : Over n) → is-decided n c ≡ tt → ForAll n (λ xs → Meaning xs (numbered n 0 c))
decide n c h = for-all n _ λ xs → by-denial xs claim (unsatisfied xs n (denied claim) h)
  where
  claim : Claim
  claim = numbered n 0 c
