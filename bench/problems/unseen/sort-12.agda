-- Selection sort that guesses each minimum sorts.
module sort-12 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet
open import product

sorted : 𝕃 ℕ → 𝔹
sorted [] = tt
sorted (x :: []) = tt
sorted (x :: y :: ys) = x ≤ y && sorted (y :: ys)

select : {A : Set} → 𝕃 A → ND (A × 𝕃 A)
select [] = Fail
select (x :: xs) = Val (x , xs) ?? (λ { (y , ys) → y , x :: ys }) $* select xs

selsort : ℕ → 𝕃 ℕ → ND (𝕃 ℕ)
selsort _ [] = Val []
selsort zero (_ :: _) = Fail
selsort (suc n) (x :: xs) =
  (λ { (m , rest) → if list-all (λ y → m ≤ y) rest then (_::_ m) $* selsort n rest else Fail }) *$* select (x :: xs)

goal : (n : ℕ) (xs : 𝕃 ℕ) → selsort n xs satisfy sorted ≡ tt
goal = ?
