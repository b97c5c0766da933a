-- Fourier–Motzkin elimination on bounds between sums of natural numbers, for linear.decision.
module linear.elimination where

open import bool
open import bool-thms
open import empty
open import eq
open import list
open import nat
open import nat-thms
open import product
open import sum
open import unit

infix 4 _≼_ _≲_

_≼_ : ℕ → ℕ → Set
m ≼ n = Σ ℕ (λ gap → gap + m ≡ n)

≤-gap : (m n : ℕ) → m ≤ n ≡ tt → m ≼ n
≤-gap m n h = n ∸ m , ∸+2 {n} {m} h

<-gap : (m n : ℕ) → m < n ≡ tt → suc m ≼ n
<-gap zero (suc n) _ = n , +1 n
<-gap (suc m) (suc n) h with gap , refl ← <-gap m n h = gap , +suc gap (suc m)

interchange : (a b c d : ℕ) → (a + b) + (c + d) ≡ (a + c) + (b + d)
interchange a b c d rewrite sym (+assoc a b (c + d)) | +perm b c d = +assoc a c (b + d)

≼-+ : {a b c d : ℕ} → a ≼ b → c ≼ d → a + c ≼ b + d
≼-+ {a} {_} {c} (i , refl) (j , refl) = i + j , interchange i j a c

≼-* : (k : ℕ) {a b : ℕ} → a ≼ b → k * a ≼ k * b
≼-* k {a} (i , refl) = k * i , sym (*distribl k i a)

-- The coefficients of a list of numbers, whose first is to be 1.
Sum : Set
Sum = 𝕃 ℕ

worth : 𝕃 ℕ → Sum → ℕ
worth _ [] = 0
worth [] (_ :: _) = 0
worth (x :: xs) (c :: cs) = c * x + worth xs cs

add : Sum → Sum → Sum
add [] ds = ds
add (c :: cs) [] = c :: cs
add (c :: cs) (d :: ds) = c + d :: add cs ds

scale : ℕ → Sum → Sum
scale k = map (_*_ k)

worth-add : (xs : 𝕃 ℕ) (cs ds : Sum) → worth xs (add cs ds) ≡ worth xs cs + worth xs ds
worth-add _ [] _ = refl
worth-add _ (_ :: _) [] = sym (+0 _)
worth-add [] (_ :: _) (_ :: _) = refl
worth-add (x :: xs) (c :: cs) (d :: ds) rewrite *distribr c d x | worth-add xs cs ds =
  interchange (c * x) (d * x) (worth xs cs) (worth xs ds)

worth-scale : (xs : 𝕃 ℕ) (k : ℕ) (cs : Sum) → worth xs (scale k cs) ≡ k * worth xs cs
worth-scale _ k [] = sym (*0 k)
worth-scale [] k (_ :: _) = sym (*0 k)
worth-scale (x :: xs) k (c :: cs) rewrite worth-scale xs k cs | sym (*assoc k c x) =
  sym (*distribl k (c * x) (worth xs cs))

data Bound : Set where
  _≲_ : Sum → Sum → Bound

-- A statement about the numbers, without negation.
data Condition : Set where
  anything nothing-fits : Condition
  bound : Bound → Condition
  both either : Condition → Condition → Condition

Meets : 𝕃 ℕ → Bound → Set
Meets xs (l ≲ r) = worth xs l ≼ worth xs r

Holds : 𝕃 ℕ → Condition → Set
Holds _ anything = ⊤
Holds _ nothing-fits = ⊥
Holds xs (bound b) = Meets xs b
Holds xs (both c d) = Holds xs c × Holds xs d
Holds xs (either c d) = Holds xs c ⊎ Holds xs d

private
  MeetsAll : 𝕃 ℕ → 𝕃 Bound → Set
  MeetsAll _ [] = ⊤
  MeetsAll xs (b :: bs) = Meets xs b × MeetsAll xs bs

  coefficient : ℕ → Sum → ℕ
  coefficient _ [] = 0
  coefficient zero (c :: _) = c
  coefficient (suc i) (_ :: cs) = coefficient i cs

  -- How much more often the number stands on the left, or on the right.
  excess lack : ℕ → Bound → ℕ
  excess i (l ≲ r) = coefficient i l ∸ coefficient i r
  lack i (l ≲ r) = coefficient i r ∸ coefficient i l

  combine : ℕ → ℕ → Bound → Bound → Bound
  combine j k (l ≲ r) (l′ ≲ r′) = add (scale j l) (scale k l′) ≲ add (scale j r) (scale k r′)

  meets-combine : (xs : 𝕃 ℕ) (j k : ℕ) (b c : Bound)
    → Meets xs b → Meets xs c → Meets xs (combine j k b c)
  meets-combine xs j k (l ≲ r) (l′ ≲ r′) p q
    rewrite worth-add xs (scale j l) (scale k l′) | worth-add xs (scale j r) (scale k r′) =
    ≼-+ (scaled j l r p) (scaled k l′ r′ q)
    where
    scaled : (n : ℕ) (cs ds : Sum) → Meets xs (cs ≲ ds) → Meets xs (scale n cs ≲ scale n ds)
    scaled n cs ds h = cong-pred (_≼_ _) (sym (worth-scale xs n ds))
      (cong-pred (λ z → z ≼ n * worth xs ds) (sym (worth-scale xs n cs)) (≼-* n h))

  -- Sets a lower bound on the number against each upper one.
  against : ℕ → Bound → 𝕃 Bound → 𝕃 Bound → 𝕃 Bound
  against _ _ [] rest = rest
  against i b (c :: cs) rest =
    if iszero (excess i c) then against i b cs rest
    else combine (excess i c) (lack i b) b c :: against i b cs rest

  meets-against : (xs : 𝕃 ℕ) (i : ℕ) (b : Bound) (cs rest : 𝕃 Bound)
    → Meets xs b → MeetsAll xs cs → MeetsAll xs rest → MeetsAll xs (against i b cs rest)
  meets-against _ _ _ [] _ _ _ others = others
  meets-against xs i b (c :: cs) rest p (q , qs) others with iszero (excess i c)
  ... | tt = meets-against xs i b cs rest p qs others
  ... | ff = meets-combine xs _ _ b c p q , meets-against xs i b cs rest p qs others

  -- An upper bound stays as it is, since no number is below zero.
  eliminate : ℕ → 𝕃 Bound → 𝕃 Bound → 𝕃 Bound
  eliminate _ _ [] = []
  eliminate i known (b :: bs) =
    if iszero (lack i b) then b :: eliminate i known bs
    else against i b known (eliminate i known bs)

  meets-eliminate : (xs : 𝕃 ℕ) (i : ℕ) (known bs : 𝕃 Bound)
    → MeetsAll xs known → MeetsAll xs bs → MeetsAll xs (eliminate i known bs)
  meets-eliminate _ _ _ [] _ _ = triv
  meets-eliminate xs i known (b :: bs) ps (q , qs) with iszero (lack i b)
  ... | tt = q , meets-eliminate xs i known bs ps qs
  ... | ff = meets-against xs i b known _ q ps (meets-eliminate xs i known bs ps qs)

  dominates : Sum → Sum → 𝔹
  dominates _ [] = tt
  dominates [] (d :: ds) = iszero d && dominates [] ds
  dominates (c :: cs) (d :: ds) = d ≤ c && dominates cs ds

  dominated : (xs : 𝕃 ℕ) (cs ds : Sum) → dominates cs ds ≡ tt → worth xs ds ≼ worth xs cs
  dominated xs cs [] _ = worth xs cs , +0 _
  dominated [] cs (_ :: _) _ = worth [] cs , +0 _
  dominated (_ :: xs) [] (zero :: ds) h = dominated xs [] ds h
  dominated (x :: xs) (c :: cs) (d :: ds) h rewrite *comm c x | *comm d x =
    ≼-+ (≼-* x (≤-gap d c (&&-fst h))) (dominated xs cs ds (&&-snd {d ≤ c} h))

  clashes : Bound → 𝔹
  clashes (l ≲ r) = dominates l (add (1 :: []) r)

  clash : (xs : 𝕃 ℕ) (b : Bound) → clashes b ≡ tt → Meets (1 :: xs) b → ⊥
  clash xs (l ≲ r) h = circular (cong-pred (λ z → z ≼ worth (1 :: xs) l)
    (worth-add (1 :: xs) (1 :: []) r) (dominated (1 :: xs) l (add (1 :: []) r) h))
    where
    circular : {m n : ℕ} → suc n ≼ m → m ≼ n → ⊥
    circular {m} (i , below) (j , refl) =
      +≢ m (i + j) (trans (sym below) (trans (+assoc i (suc j) m)
        (trans (+comm _ m) (cong (_+_ m) (+suc i j)))))

  contradictory : ℕ → 𝕃 Bound → 𝔹
  contradictory zero bs = list-any clashes bs
  contradictory (suc i) bs = contradictory i (eliminate (suc i) bs bs)

  contradiction : (xs : 𝕃 ℕ) (n : ℕ) (bs : 𝕃 Bound)
    → contradictory n bs ≡ tt → MeetsAll (1 :: xs) bs → ⊥
  contradiction xs zero (b :: bs) h (p , ps) with clashes b in found
  ... | tt = clash xs b found p
  ... | ff = contradiction xs zero bs h ps
  contradiction xs (suc i) bs h ps = contradiction xs i _ h (meets-eliminate _ (suc i) bs bs ps ps)

  -- Whether each case of the condition passes the test, together with the bounds so far.
  in-each-case : Condition → (𝕃 Bound → 𝔹) → 𝕃 Bound → 𝔹
  in-each-case anything test bs = test bs
  in-each-case nothing-fits _ _ = tt
  in-each-case (bound b) test bs = test (b :: bs)
  in-each-case (both c d) test bs = in-each-case c (in-each-case d test) bs
  in-each-case (either c d) test bs = in-each-case c test bs && in-each-case d test bs

  Refutes : 𝕃 ℕ → (𝕃 Bound → 𝔹) → Set
  Refutes xs test = (bs : 𝕃 Bound) → test bs ≡ tt → MeetsAll xs bs → ⊥

  each-refutes : (xs : 𝕃 ℕ) (c : Condition) (test : 𝕃 Bound → 𝔹)
    → Holds xs c → Refutes xs test → Refutes xs (in-each-case c test)
  each-refutes _ anything _ _ refutes = refutes
  each-refutes _ (bound b) _ p refutes bs h ps = refutes (b :: bs) h (p , ps)
  each-refutes xs (both c d) test (p , q) refutes =
    each-refutes xs c _ p (each-refutes xs d test q refutes)
  each-refutes xs (either c _) test (inj₁ p) refutes bs h =
    each-refutes xs c test p refutes bs (&&-fst h)
  each-refutes xs (either c d) test (inj₂ q) refutes bs h =
    each-refutes xs d test q refutes bs (&&-snd {in-each-case c test bs} h)

-- Whether elimination shows that no n numbers meet the condition.
unsatisfiable : ℕ → Condition → 𝔹
unsatisfiable n c = in-each-case c (contradictory n) []

unsatisfied : (xs : 𝕃 ℕ) (n : ℕ) (c : Condition) → unsatisfiable n c ≡ tt → Holds (1 :: xs) c → ⊥
unsatisfied xs n c h p = each-refutes _ c _ p (contradiction xs n) [] h triv
