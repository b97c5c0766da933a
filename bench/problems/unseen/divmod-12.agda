-- Adding or taking away the modulus keeps the remainder.
module divmod-12 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

iterate : {A : Set} → (A → ND A) → ℕ → A → ND A
iterate f zero s = Val s
iterate f (suc n) s = iterate f n *$* f s

round : ℕ → ℕ → ℕ
round d r = if suc r =ℕ d then 0 else suc r

rem : ℕ → ℕ → ℕ
rem zero d = 0
rem (suc n) d = round d (rem n d)

hop : ℕ → ℕ → ND ℕ
hop d n = Val (d + n) ?? Val (if d ≤ n then n ∸ d else n)

goal : (k d n : ℕ) → iterate (hop d) k n satisfy (λ m → rem m d =ℕ rem n d) ≡ tt
goal = ?
