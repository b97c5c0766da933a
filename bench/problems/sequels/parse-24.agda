-- A complete parse reads an odd number of tokens.
module parse-24 where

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

goal : (n : ℕ) (ts : 𝕃 Token) (e : Sum) → (e , []) ∈ parse n ts → is-odd (length ts) ≡ tt
goal = ?
