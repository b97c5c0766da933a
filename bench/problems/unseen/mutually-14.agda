-- Commuting sums and turning conditionals round keeps the value.
module mutually-14 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

data Term : Set
data Test : Set
data Term where
  lit : ℕ → Term
  add : Term → Term → Term
  cond : Test → Term → Term → Term
data Test where
  less : Term → Term → Test
  negate : Test → Test

value : Term → ℕ
holds : Test → 𝔹
value (lit n) = n
value (add a b) = value a + value b
value (cond c a b) = if holds c then value a else value b
holds (less a b) = value a < value b
holds (negate c) = ~ holds c

vary : Term → ND Term
vary-test : Test → ND Test
vary (lit n) = Val (lit n)
vary (add a b) = apply-nd2 (λ x y → Val (add x y) ?? Val (add y x)) (vary a) (vary b)
vary (cond c a b) = (λ d → Val (cond d a b) ?? Val (cond (negate d) b a)) *$* vary-test c
vary-test (less a b) = apply-nd2 (λ x y → Val (less x y)) (vary a) (vary b)
vary-test (negate c) = negate $* vary-test c

goal : (e f : Term) → f ∈ vary e → value f ≡ value e
goal = ?
