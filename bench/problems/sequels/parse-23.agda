-- The value of a parse and the numbers left over add up to the numbers of the input.
module parse-23 where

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

worth : Sum → ℕ
worth (one n) = n
worth (two a b) = worth a + worth b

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

tally : 𝕃 Token → ℕ
tally [] = 0
tally (number n :: ts) = n + tally ts
tally (plus :: ts) = tally ts

goal : (n : ℕ) (ts : 𝕃 Token) → parse n ts satisfy (λ { (e , rest) → worth e + tally rest =ℕ tally ts }) ≡ tt
goal = ?
