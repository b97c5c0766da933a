module coverage where

open import base

nth : ℕ → 𝕃 ℕ → ℕ
nth zero (first :: rest) = first
nth (suc index) [] = 0

_or_ : 𝔹 → 𝔹 → 𝔹
tt or b = tt

predecessor : ℕ → ℕ
predecessor = λ { zero → zero }

not-empty : ℕ → 𝔹
not-empty ()
