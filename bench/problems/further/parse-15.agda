-- A parser of prefix notation finds the tree that was printed.
module parse-15 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet
open import product

data Token : Set where
  number : ℕ → Token
  plus : Token

data Sum : Set where
  one : ℕ → Sum
  two : Sum → Sum → Sum

print : Sum → 𝕃 Token
print (one n) = number n :: []
print (two a b) = plus :: print a ++ print b

depth : Sum → ℕ
depth (one _) = 0
depth (two a b) = suc (max (depth a) (depth b))

operand : 𝕃 Token → ND (Sum × 𝕃 Token)
operand (number n :: ts) = Val (one n , ts)
operand _ = Fail

operator : 𝕃 Token → ND (𝕃 Token)
operator (plus :: ts) = Val ts
operator _ = Fail

parse : ℕ → 𝕃 Token → ND (Sum × 𝕃 Token)
parse zero ts = Fail
parse (suc n) ts =
  operand ts ?? (λ p → (λ q → two (fst p) (fst q) , snd q) $* parse n (snd p)) *$* (parse n *$* operator ts)

goal : (n : ℕ) (e : Sum) (rest : 𝕃 Token) → depth e < n ≡ tt → (e , rest) ∈ parse n (print e ++ rest)
goal = ?
