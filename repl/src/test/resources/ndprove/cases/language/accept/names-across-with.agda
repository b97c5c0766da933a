-- What `with p ← e` and `in eq` bind is in scope in the with-clauses after them.
module names-across-with where

open import basics

plus-zero : (x : ℕ) → x + 0 ≡ x
plus-zero zero = refl
plus-zero (suc x) with ih ← plus-zero x with x < 2 in small
... | tt = cong suc ih
plus-zero (suc _) | ff = cong suc ih
