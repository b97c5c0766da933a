-- Two generators that call each other make words of even parity.
module mutually-11 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

evens : ℕ → ND (𝕃 𝔹)
odds : ℕ → ND (𝕃 𝔹)
evens zero = Val []
evens (suc n) = (_::_ ff) $* evens n ?? (_::_ tt) $* odds n
odds zero = Fail
odds (suc n) = (_::_ ff) $* odds n ?? (_::_ tt) $* evens n

ones : 𝕃 𝔹 → ℕ
ones [] = 0
ones (b :: w) = if b then suc (ones w) else ones w

goal : (n : ℕ) → evens n satisfy (λ w → is-even (ones w)) ≡ tt
goal = ?
