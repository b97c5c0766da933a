open import bool

module planned (Choice : Set) (choose : Choice → 𝔹) (lchoice rchoice : Choice → Choice) where

open import eq
open import list
open import maybe
open import nat

ndinsert : {A : Set} → Choice → A → 𝕃 A → 𝕃 A
ndinsert _ x [] = x :: []
ndinsert ch x (y :: ys) = if choose ch then x :: y :: ys else y :: ndinsert (lchoice ch) x ys

perm : {A : Set} → Choice → 𝕃 A → 𝕃 A
perm _ [] = []
perm ch (x :: xs) = ndinsert (lchoice ch) x (perm (rchoice ch) xs)

double : ℕ → ℕ
double x = x + x

even : ℕ → 𝔹
even zero = tt
even (suc zero) = ff
even (suc (suc x)) = even x

eo : Choice → ℕ → ℕ
eo ch n = if choose ch then n else suc n

pick : {A : Set} → Choice → 𝕃 A → maybe A
pick _ [] = nothing
pick ch (x :: xs) = if choose ch then just x else pick (lchoice ch) xs

minND : Choice → 𝕃 ℕ → maybe ℕ
minND ch xs = pick ch xs ≫=maybe (λ x → if list-all (λ y → x ≤ y) xs then just x else nothing)

minD : (xs : 𝕃 ℕ) → is-empty xs ≡ ff → ℕ
minD [] ()
minD (x :: []) _ = x
minD (x :: y :: xs) _ = let z = minD (y :: xs) refl in if x ≤ z then x else z

pick-if : {A : Set} → Choice → (A → 𝔹) → 𝕃 A → maybe A
pick-if _ _ [] = nothing
pick-if ch p (x :: xs) =
  if choose ch then (if p x then just x else nothing) else pick-if (lchoice ch) p xs

perm-length : {A : Set} (ch : Choice) (xs : 𝕃 A) → length (perm ch xs) =ℕ length xs ≡ tt
perm-length = ?

even-double-eo-true : (ch : Choice) (n : ℕ) → even (double (eo ch n)) ≡ tt
even-double-eo-true = ?

minlist-theorem : (ch : Choice) (x : ℕ) (xs : 𝕃 ℕ) (z : ℕ)
  → minND ch (x :: xs) ≡ just z → z =ℕ minD (x :: xs) refl ≡ tt
minlist-theorem = ?

function-argument : (ch : Choice) (x z : ℕ) (xs : 𝕃 ℕ)
  → pick-if ch (λ y → y < x && list-all (_≤_ y) xs) xs ≡ just z → z < x ≡ tt
function-argument = ?
