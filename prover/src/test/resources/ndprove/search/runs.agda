module runs where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

iterate : {A : Set} → (A → ND A) → ℕ → A → ND A
iterate f zero s = Val s
iterate f (suc n) s = iterate f n *$* f s

edit : 𝕃 𝔹 → ND (𝕃 𝔹)
edit [] = Val (tt :: [])
edit (b :: bs) = Val bs ?? Val (~ b :: bs) ?? (_::_ b) $* edit bs

ones : 𝕃 𝔹 → ℕ
ones [] = 0
ones (b :: bs) = if b then suc (ones bs) else ones bs

edits-lose-few : (n : ℕ) (bs cs : 𝕃 𝔹) → cs ∈ iterate edit n bs → ones bs ≤ ones cs + n ≡ tt
edits-lose-few = ?

flip : 𝕃 𝔹 → ND (𝕃 𝔹)
flip [] = Val []
flip (b :: bs) = Val (~ b :: bs) ?? (_::_ b) $* flip bs

flips-undo : (n : ℕ) (bs cs : 𝕃 𝔹) → cs ∈ iterate flip n bs → bs ∈ iterate flip n cs
flips-undo = ?

heads : ℕ → ND ℕ
heads zero = Val 0
heads (suc n) = suc $* heads n ?? heads n

choices : ℕ → ℕ → ℕ
choices _ zero = 1
choices zero (suc _) = 0
choices (suc n) (suc k) = choices n k + choices n (suc k)

heads-binomial : (n k : ℕ) → length (filter (λ h → h =ℕ k) (vals-of (heads n))) ≡ choices n k
heads-binomial = ?

third : ℕ → ℕ
third (suc (suc (suc n))) = suc (third n)
third _ = 0

shrink : ℕ → ℕ → ND 𝔹
shrink _ zero = Val tt
shrink zero (suc _) = Val ff
shrink (suc k) (suc n) = shrink k (third (suc n)) ?? shrink k n

shrink-ends : (k n : ℕ) → n ≤ k ≡ tt → always (shrink k n) ≡ tt
shrink-ends = ?

insert-any : {A : Set} → A → 𝕃 A → ND (𝕃 A)
insert-any x [] = Val (x :: [])
insert-any x (y :: ys) = Val (x :: y :: ys) ?? (_::_ y) $* insert-any x ys

perm : {A : Set} → 𝕃 A → ND (𝕃 A)
perm [] = Val []
perm (x :: xs) = insert-any x *$* perm xs

fold-any-order : {A B : Set} (f : A → B → B) (z : B)
  → ((x y : A) (b : B) → f x (f y b) ≡ f y (f x b))
  → (xs ys : 𝕃 A) → ys ∈ perm xs → foldr f z ys ≡ foldr f z xs
fold-any-order = ?
