-- Deterministic facts that both encodings of the paper's even-double example use.
module examples.even-double where

open import bool
open import eq
open import nat
open import nat-thms

double : ℕ → ℕ
double x = x + x

even : ℕ → 𝔹
even zero = tt
even (suc zero) = ff
even (suc (suc x)) = even x

even-x+x : (x : ℕ) → even (x + x) ≡ tt
even-x+x zero = refl
even-x+x (suc x) rewrite +suc x x = even-x+x x

even-double-true : (x : ℕ) → even (double x) ≡ tt
even-double-true = even-x+x
