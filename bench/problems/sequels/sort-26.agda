-- Each swap of neighbours removes at most one inversion.
module sort-26 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

swap-any : 𝕃 ℕ → ND (𝕃 ℕ)
swap-any [] = Val []
swap-any (x :: []) = Val (x :: [])
swap-any (x :: y :: ys) = Val (y :: x :: ys) ?? (_::_ x) $* swap-any (y :: ys)

iterate : {A : Set} → (A → ND A) → ℕ → A → ND A
iterate f zero s = Val s
iterate f (suc n) s = iterate f n *$* f s

inversions : 𝕃 ℕ → ℕ
inversions [] = 0
inversions (x :: xs) = length (filter (λ y → y < x) xs) + inversions xs

goal : (n : ℕ) (xs : 𝕃 ℕ) → iterate swap-any n xs satisfy (λ ys → inversions xs ≤ n + inversions ys) ≡ tt
goal = ?
