module kinds where

open import basics

retain : {A : Set} → (A → 𝔹) → 𝕃 A → 𝕃 A
retain p [] = []
retain p (x :: xs) with p x
... | tt = x :: retain p xs
... | ff = retain p xs

retain-idem : {A : Set} (p : A → 𝔹) (xs : 𝕃 A) → retain p (retain p xs) ≡ retain p xs
retain-idem = ?

retain-length : {A : Set} (p : A → 𝔹) (xs : 𝕃 A) → length (retain p xs) ≤ length xs ≡ tt
retain-length p xs = ?

rev : ∀ {ℓ} {A : Set ℓ} → 𝕃 A → 𝕃 A
rev [] = []
rev (x :: xs) = rev xs ++ [ x ]

rev-rev : ∀ {ℓ} {A : Set ℓ} (xs : 𝕃 A) → rev (rev xs) ≡ xs
rev-rev [] = ?
rev-rev (x :: xs) = {! !}

data Even : ℕ → Set where
  ez : Even 0
  es : {n : ℕ} → Even n → Even (suc (suc n))

even-double : (n : ℕ) → Even (n + n)
even-double = ?

even-plus : (n m : ℕ) → Even n → Even m → Even (n + m)
even-plus = ?

data _≼_ : ℕ → ℕ → Set where
  z≼n : ∀ {n} → 0 ≼ n
  s≼s : ∀ {m n} → m ≼ n → suc m ≼ suc n

≼-trans : ∀ {a b c} → a ≼ b → b ≼ c → a ≼ c
≼-trans = ?

≼-total : ∀ a b → a ≼ b ∨ b ≼ a
≼-total = ?

halve : (n : ℕ) → Σ ℕ (λ k → n ≡ k + k ∨ n ≡ suc (k + k))
halve = ?

swap : {A B : Set} → A × B → B × A
swap = ?

not-succ : (n : ℕ) → ¬ (n ≡ suc n)
not-succ = ?

coin : ND 𝔹
coin = Val tt ?? Val ff

heads : ff ∈ coin
heads = ?

only : (b : 𝔹) → b ∈ Val tt ?? Val tt → b ≡ tt
only = ?

sum : 𝕃 ℕ → ℕ
sum = foldr _+_ 0

sum-++ : (xs ys : 𝕃 ℕ) → sum (xs ++ ys) ≡ sum xs + sum ys
sum-++ = ?

gauss-sum : ℕ → ℕ
gauss-sum 0 = 0
gauss-sum (suc n) = suc n + gauss-sum n

gauss : (n : ℕ) → 2 * gauss-sum n ≡ n * suc n
gauss = ?

record Point : Set where
  constructor point
  field
    px py : ℕ

flipped : Point → Point
flipped p = point (Point.py p) (Point.px p)

flipped-twice : (p : Point) → flipped (flipped p) ≡ p
flipped-twice = ?

data Tree (A : Set) : Set where
  leaf : Tree A
  node : Tree A → A → Tree A → Tree A

module Sizes {A : Set} (weight : A → ℕ) where
  total : Tree A → ℕ
  total leaf = 0
  total (node l x r) = total l + weight x + total r

  mirror : Tree A → Tree A
  mirror leaf = leaf
  mirror (node l x r) = node (mirror r) x (mirror l)

  private
    total-mirror : (t : Tree A) → total (mirror t) ≡ total t
    total-mirror = ?

inner : (n : ℕ) → n + 0 ≡ n × n * 1 ≡ n
inner n = ? , helper
  where
    helper : n * 1 ≡ n
    helper = ?

data Vec (A : Set) : ℕ → Set where
  vnil : Vec A 0
  vcons : {n : ℕ} → A → Vec A n → Vec A (suc n)

toList : {A : Set} {n : ℕ} → Vec A n → 𝕃 A
toList vnil = []
toList (vcons x xs) = x :: toList xs

toList-length : {A : Set} {n : ℕ} (v : Vec A n) → length (toList v) ≡ n
toList-length = ?

pairs : (a b c d : ℕ) → _≡_ {A = ℕ × ℕ} (a , b) (c , d) → a + b ≡ d + c
pairs = ?

ext : (f g : ℕ → ℕ) → ((n : ℕ) → f n ≡ g n) → (xs : 𝕃 ℕ) → map f xs ≡ map g xs
ext = ?
