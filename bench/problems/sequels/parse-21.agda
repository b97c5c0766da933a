-- A printed sum is parsed back, given fuel for its depth.
module parse-21 where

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
print (two a b) = print a ++ plus :: print b

operand : 𝕃 Token → ND (Sum × 𝕃 Token)
operand (number n :: ts) = Val (one n , ts)
operand _ = Fail

after-plus : 𝕃 Token → ND (𝕃 Token)
after-plus (plus :: ts) = Val ts
after-plus _ = Fail

parse : ℕ → 𝕃 Token → ND (Sum × 𝕃 Token)
parse zero ts = Fail
parse (suc n) ts =
  operand ts ?? (λ p → (λ q → two (fst p) (fst q) , snd q) $* (parse n *$* after-plus (snd p))) *$* parse n ts

depth : Sum → ℕ
depth (one _) = 0
depth (two a b) = suc (max (depth a) (depth b))

goal : (n : ℕ) (e : Sum) (rest : 𝕃 Token) → depth e < n ≡ tt → (e , rest) ∈ parse n (print e ++ rest)
goal = ?
