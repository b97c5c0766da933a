module Gap where

open import basics

all-zero : (n : ℕ) → n ≡ 0
all-zero = ?

one : 1 ≡ 1
one = ?
