-- Each fault is reported once, and none hides a later one.
module independent where

open import base

unbalanced : (ℕ → ℕ
unbalanced n = n

uses-unbalanced : ℕ
uses-unbalanced = unbalanced 1

head : 𝕃 ℕ → ℕ
head x :: xs = x

unsigned n = n

chained : 𝔹
chained = 1 ≤ 2 ≤ 3

two-clauses : ℕ → ℕ
two-clauses zero = tt
two-clauses (suc n) = missing n
