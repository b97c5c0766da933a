-- Choosing a literal from each clause, without contradiction, satisfies the clauses.
module solver-14 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet
open import product

one-of : {A : Set} → 𝕃 A → ND A
one-of [] = Fail
one-of (x :: xs) = Val x ?? one-of xs

assumed : 𝕃 (ℕ × 𝔹) → ℕ × 𝔹 → 𝔹
assumed [] _ = ff
assumed ((j , b) :: model) (i , a) = i =ℕ j && (a iff b) || assumed model (i , a)

solve : 𝕃 (𝕃 (ℕ × 𝔹)) → 𝕃 (ℕ × 𝔹) → ND (𝕃 (ℕ × 𝔹))
solve [] model = Val model
solve (c :: cs) model =
  (λ { (i , a) → if assumed model (i , ~ a) then Fail else solve cs ((i , a) :: model) }) *$* one-of c

goal : (cs : 𝕃 (𝕃 (ℕ × 𝔹))) → solve cs [] satisfy (λ model → list-all (list-any (assumed model)) cs) ≡ tt
goal = ?
