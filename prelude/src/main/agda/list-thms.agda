-- Lemmas about lists.
module list-thms where

open import bool
open import functions
open import list
open import logic
open import nat
open import nat-thms

-- Constructors

invert𝕃 : ∀ {ℓ} {A : Set ℓ} {t : A} {ts : 𝕃 A} → t :: ts ≢ []
invert𝕃 ()

::-injective : ∀ {ℓ} {A : Set ℓ} {x y : A} {xs ys : 𝕃 A} → x :: xs ≡ y :: ys → x ≡ y ∧ xs ≡ ys
::-injective refl = refl , refl

-- Appending

++[] : ∀ {ℓ} {A : Set ℓ} → (l : 𝕃 A) → l ++ [] ≡ l
++[] [] = refl
++[] (x :: xs) = cong (_::_ x) (++[] xs)

++-assoc : ∀ {ℓ} {A : Set ℓ} (l1 l2 l3 : 𝕃 A) → (l1 ++ l2) ++ l3 ≡ l1 ++ (l2 ++ l3)
++-assoc [] _ _ = refl
++-assoc (x :: xs) ys zs = cong (_::_ x) (++-assoc xs ys zs)

is-empty-++ : ∀ {ℓ} {A : Set ℓ} (l1 l2 : 𝕃 A) → is-empty (l1 ++ l2) ≡ is-empty l1 && is-empty l2
is-empty-++ [] _ = refl
is-empty-++ (_ :: _) _ = refl

concat-++ : ∀ {ℓ} {A : Set ℓ} (ls1 ls2 : 𝕃 (𝕃 A))
  → concat (ls1 ++ ls2) ≡ (concat ls1) ++ (concat ls2)
concat-++ [] _ = refl
concat-++ (xs :: front) back =
  trans (cong (_++_ xs) (concat-++ front back)) (sym (++-assoc xs (concat front) (concat back)))

concat-foldr : ∀ {ℓ} {A : Set ℓ} → (ls : 𝕃 (𝕃 A)) → (l : 𝕃 A) → concat ls ++ l ≡ foldr _++_ l ls
concat-foldr [] _ = refl
concat-foldr (xs :: rest) end =
  trans (++-assoc xs (concat rest) end) (cong (_++_ xs) (concat-foldr rest end))

multi++-assoc : ∀ {ℓ} {A : Set ℓ} → (Ls : 𝕃 (𝕃 A)) → (l0 : 𝕃 A)
  → (foldr _++_ [] Ls) ++ l0 ≡ (foldr _++_ [] (Ls ++ [ l0 ]))
multi++-assoc [] end = sym (++[] end)
multi++-assoc (xs :: rest) end =
  trans (++-assoc xs (foldr _++_ [] rest) end) (cong (_++_ xs) (multi++-assoc rest end))

foldr-append : ∀ {ℓ₁ ℓ₂} {A : Set ℓ₁} {B : Set ℓ₂} {l₁ l₂ : 𝕃 (A → 𝕃 B)} {a : A}
  → (foldr (λ f → _++_ (f a)) [] l₁) ++ (foldr (λ f → _++_ (f a)) [] l₂) ≡ foldr
  (λ f → _++_ (f a)) [] (l₁ ++ l₂)
foldr-append {l₁ = []} = refl
foldr-append {l₁ = f :: front} {back} {a} =
  trans (++-assoc (f a) _ _) (cong (_++_ (f a)) (foldr-append {l₁ = front} {back} {a}))

all-pred-append : ∀ {X : Set} {f : X → Set} {l₁ l₂} → (p₁ : ∀ {ℓ} {A : Set ℓ} → A ≡ (⊤ ∧ A))
  → (p₂ : ∀ {ℓ} {A B C : Set ℓ} → (A ∧ (B ∧ C)) ≡ ((A ∧ B) ∧ C))
  → all-pred f (l₁ ++ l₂) ≡ ((all-pred f l₁) ∧ (all-pred f l₂))
all-pred-append {l₁ = []} unit _ = unit
all-pred-append {f = P} {x :: front} {back} unit associate =
  trans (cong (_∧_ (P x)) (all-pred-append {f = P} {front} {back} unit associate)) associate

-- Mapping

map-append : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} → (f : A → B) (l1 l2 : 𝕃 A)
  → map f (l1 ++ l2) ≡ (map f l1) ++ (map f l2)
map-append _ [] _ = refl
map-append f (x :: xs) ys = cong (_::_ (f x)) (map-append f xs ys)

map-compose : ∀ {ℓ ℓ' ℓ''} {A : Set ℓ} {B : Set ℓ'} {C : Set ℓ''}
  → (f : B → C) (g : A → B) (l : 𝕃 A) → map f (map g l) ≡ map (f ∘ g) l
map-compose _ _ [] = refl
map-compose f g (x :: xs) = cong (_::_ (f (g x))) (map-compose f g xs)

map-repeat : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} (n : ℕ) (a : A) (f : A → B)
  → map f (repeat n a) ≡ repeat n (f a)
map-repeat zero _ _ = refl
map-repeat (suc n) x f = cong (_::_ (f x)) (map-repeat n x f)

map-proj-⊎₁ : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} → (l : 𝕃 A) → proj-⊎₁ {A = A} {B} (map inj₁ l) ≡ l
map-proj-⊎₁ [] = refl
map-proj-⊎₁ (x :: xs) = cong (_::_ x) (map-proj-⊎₁ xs)

map-proj-⊎₂ : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} → (l : 𝕃 B) → proj-⊎₂ {A = A} {B} (map inj₂ l) ≡ l
map-proj-⊎₂ [] = refl
map-proj-⊎₂ (x :: xs) = cong (_::_ x) (map-proj-⊎₂ xs)

map-proj-⊎₁-[] : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} → (l : 𝕃 B)
  → proj-⊎₁ {A = A} {B} (map inj₂ l) ≡ []
map-proj-⊎₁-[] [] = refl
map-proj-⊎₁-[] (_ :: xs) = map-proj-⊎₁-[] xs

map-proj-⊎₂-[] : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} → (l : 𝕃 A)
  → proj-⊎₂ {A = A} {B} (map inj₁ l) ≡ []
map-proj-⊎₂-[] [] = refl
map-proj-⊎₂-[] (_ :: xs) = map-proj-⊎₂-[] xs

-- Filtering

filter-++ : ∀ {ℓ} {A : Set ℓ} (p : A → 𝔹) (l1 l2 : 𝕃 A)
  → filter p (l1 ++ l2) ≡ filter p l1 ++ filter p l2
filter-++ _ [] _ = refl
filter-++ wanted (x :: xs) ys with wanted x
... | tt = cong (_::_ x) (filter-++ wanted xs ys)
... | ff = filter-++ wanted xs ys

remove-++ : ∀ {ℓ} {A : Set ℓ} (eq : A → A → 𝔹) (a : A) (l1 l2 : 𝕃 A)
  → remove eq a (l1 ++ l2) ≡ remove eq a l1 ++ remove eq a l2
remove-++ same a = filter-++ (λ x → ~ same a x)

filter-idem : ∀ {ℓ} {A : Set ℓ} (p : A → 𝔹) (l : 𝕃 A) → (filter p (filter p l)) ≡ (filter p l)
filter-idem _ [] = refl
filter-idem wanted (x :: xs) with wanted x in kept
... | tt rewrite kept = cong (_::_ x) (filter-idem wanted xs)
... | ff = filter-idem wanted xs

-- Reversing

reverse-++h : ∀ {ℓ} {A : Set ℓ} (l1 l2 : 𝕃 A) → reverse-helper l1 l2 ≡ reverse-helper [] l2 ++ l1
reverse-++h _ [] = refl
reverse-++h done (x :: xs) rewrite reverse-++h (x :: done) xs | reverse-++h [ x ] xs =
  sym (++-assoc (reverse xs) [ x ] done)

reverse-++ : ∀ {ℓ} {A : Set ℓ} (l1 l2 : 𝕃 A) → reverse (l1 ++ l2) ≡ reverse (l2) ++ reverse (l1)
reverse-++ [] ys = sym (++[] (reverse ys))
reverse-++ (x :: xs) ys
  rewrite reverse-++h [ x ] (xs ++ ys) | reverse-++h [ x ] xs | reverse-++ xs ys =
  ++-assoc (reverse ys) (reverse xs) [ x ]

-- Length

length-++ : ∀ {ℓ} {A : Set ℓ} (l1 l2 : 𝕃 A) → length (l1 ++ l2) ≡ (length l1) + (length l2)
length-++ [] _ = refl
length-++ (_ :: xs) ys = cong suc (length-++ xs ys)

length-map : ∀ {ℓ ℓ'} {A : Set ℓ} {B : Set ℓ'} (f : A → B) (l : 𝕃 A) → length (map f l) ≡ length l
length-map _ [] = refl
length-map f (_ :: xs) = cong suc (length-map f xs)

length-repeat : ∀ {ℓ} {A : Set ℓ} (n : ℕ) (a : A) → length (repeat n a) ≡ n
length-repeat zero _ = refl
length-repeat (suc n) x = cong suc (length-repeat n x)

length-reverse-helper : ∀ {ℓ} {A : Set ℓ} (h l : 𝕃 A)
  → length (reverse-helper h l) ≡ length h + length l
length-reverse-helper done [] = sym (+0 (length done))
length-reverse-helper done (x :: xs) =
  trans (length-reverse-helper (x :: done) xs) (sym (+suc (length done) (length xs)))

length-reverse : ∀ {ℓ} {A : Set ℓ} (l : 𝕃 A) → length (reverse l) ≡ length l
length-reverse = length-reverse-helper []

length-filter : ∀ {ℓ} {A : Set ℓ} (p : A → 𝔹) (l : 𝕃 A) → length (filter p l) ≤ length l ≡ tt
length-filter _ [] = refl
length-filter wanted (x :: xs) with wanted x
... | tt = length-filter wanted xs
... | ff = ≤-suc-trans {length (filter wanted xs)} {length xs} (length-filter wanted xs)

is-empty-ff-length : ∀ {ℓ} {A : Set ℓ} (l : 𝕃 A) → is-empty l ≡ ff → length l =ℕ 0 ≡ ff
is-empty-ff-length [] ()
is-empty-ff-length (_ :: _) _ = refl

longer-trans : ∀ {ℓ} {A : Set ℓ} (l1 l2 l3 : 𝕃 A) → l1 longer l2 ≡ tt → l2 longer l3 ≡ tt
  → l1 longer l3 ≡ tt
longer-trans [] _ _ () _
longer-trans (_ :: _) [] _ _ ()
longer-trans (_ :: _) (_ :: _) [] _ _ = refl
longer-trans (_ :: xs) (_ :: ys) (_ :: zs) first second = longer-trans xs ys zs first second

-- The equality test

=𝕃-refl : ∀ {ℓ} {A : Set ℓ} {l1 : 𝕃 A} → (eq : A → A → 𝔹) → ((x y : A) → x ≡ y → eq x y ≡ tt)
  → =𝕃 eq l1 l1 ≡ tt
=𝕃-refl {l1 = []} _ _ = refl
=𝕃-refl {l1 = x :: xs} same complete rewrite complete x x refl = =𝕃-refl {l1 = xs} same complete

=𝕃-from-≡ : ∀ {ℓ} {A : Set ℓ} {l1 l2 : 𝕃 A} → (eq : A → A → 𝔹) → ((x y : A) → x ≡ y → eq x y ≡ tt)
  → l1 ≡ l2 → =𝕃 eq l1 l2 ≡ tt
=𝕃-from-≡ {l1 = xs} same complete refl = =𝕃-refl {l1 = xs} same complete

≡𝕃-from-= : ∀ {ℓ} {A : Set ℓ} {l1 l2 : 𝕃 A} → (eq : A → A → 𝔹) → ((x y : A) → eq x y ≡ tt → x ≡ y)
  → =𝕃 eq l1 l2 ≡ tt → l1 ≡ l2
≡𝕃-from-= {l1 = []} {[]} _ _ _ = refl
≡𝕃-from-= {l1 = []} {_ :: _} _ _ ()
≡𝕃-from-= {l1 = _ :: _} {[]} _ _ ()
≡𝕃-from-= {l1 = x :: xs} {y :: ys} same sound equal with same x y in heads
... | tt = cong2 _::_ (sound x y heads) (≡𝕃-from-= {l1 = xs} {ys} same sound equal)
≡𝕃-from-= {l1 = _ :: _} {_ :: _} _ _ () | ff
