module idioms where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

place : ℕ → 𝕃 ℕ → ND (𝕃 ℕ)
place x [] = Val (x :: [])
place x (y :: ys) = Val (x :: y :: ys) ?? (_::_ y $* place x ys)

place-length : (x : ℕ) (xs ys : 𝕃 ℕ) → ys ∈ place x xs → length ys ≡ suc (length xs)
place-length = ?

leading : (ℕ → 𝔹) → 𝕃 ℕ → 𝕃 ℕ
leading p [] = []
leading p (x :: xs) = if p x then x :: leading p xs else []

leading-all : (p : ℕ → 𝔹) (xs : 𝕃 ℕ) → list-all p xs ≡ tt → leading p xs ≡ xs
leading-all = ?

ordered : 𝕃 ℕ → 𝔹
ordered [] = tt
ordered (_ :: []) = tt
ordered (x :: y :: ys) = x ≤ y && ordered (y :: ys)

put : ℕ → 𝕃 ℕ → 𝕃 ℕ
put x [] = x :: []
put x (y :: ys) = if x ≤ y then x :: y :: ys else y :: put x ys

put-ordered : (x : ℕ) (xs : 𝕃 ℕ) → ordered xs ≡ tt → ordered (put x xs) ≡ tt
put-ordered = ?

first : ℕ → ℕ → ℕ
first x y = if x ≤ y then x else y

first-either : (x y : ℕ) → first x y ≡ first y x
first-either = ?

join : 𝕃 ℕ → 𝕃 ℕ → 𝕃 ℕ
join [] ys = ys
join (x :: xs) ys = x :: join xs ys

join-twice : (xs : 𝕃 ℕ) → join xs (join xs xs) ≡ join (join xs xs) xs
join-twice = ?

transfer : (a b k : ℕ) → k ≤ a ≡ tt → (a ∸ k) + (b + k) ≡ b + a
transfer = ?

passing : (ℕ → 𝔹) → (ℕ → 𝔹) → 𝕃 ℕ → 𝕃 ℕ
passing p q [] = []
passing p q (x :: xs) with p x
... | ff = passing p q xs
... | tt with q x
... | tt = x :: passing p q xs
... | ff = passing p q xs

passing-either : (p q : ℕ → 𝔹) (xs : 𝕃 ℕ) → passing p q xs ≡ passing q p xs
passing-either = ?
