-- Copatterns: prefix, postfix, nested, recursive, in a λ, under `with`, and beside plain clauses.
module Fields where

open import bool
open import eq
open import list
open import nat

record Decided (n : ℕ) : Set where
  field
    answer : 𝔹
    reason : answer ≡ iszero n
open Decided

-- The first field computes without a match, and the second relies on it.
decide : (n : ℕ) → Decided n
answer (decide n)       = iszero n
reason (decide zero)    = refl
reason (decide (suc n)) = refl

lazy : (n : ℕ) → answer (decide n) ≡ iszero n
lazy n = refl

_again_ : {n : ℕ} → Decided n → ℕ → Decided n
Decided.answer (d again _) = answer d
(d again k) .reason with k
(d again k) .reason | zero = reason d
... | suc _ = reason d

record Relation : Set₁ where
  infix 4 _≈_
  field
    _≈_  : ℕ → ℕ → Set
    same : {n : ℕ} → n ≈ n
open Relation

equality : {k : ℕ} → Relation
_≈_ equality m n   = m ≡ n
equality .same {n} = refl {x = n}

record Pair (A B : Set) : Set where
  constructor pair
  field
    first  : A
    second : B
open Pair

nested : Pair (Pair ℕ (𝔹 → ℕ)) (Pair ℕ ℕ)
first (first nested)     = 1
nested .first .second tt = nested .first .first + 1
nested .first .second ff = 3
nested .second           = λ where
  .first  → 4
  .second → 5

computes : nested .first .second tt + nested .second .second ≡ 7
computes = refl

Shape : 𝔹 → Set
Shape tt = Pair ℕ ℕ
Shape ff = ℕ

mixed : (b : 𝔹) → Shape b
mixed tt .first  = 1
mixed ff         = 2
mixed tt .second = 3

whole : mixed tt ≡ pair 1 3
whole = refl

record Rose : Set where
  inductive
  field
    label    : ℕ
    children : 𝕃 Rose
open Rose

line : ℕ → Rose
label    (line n)       = n
children (line zero)    = []
children (line (suc n)) = line n :: []

below : children (line 3) ≡ line 2 :: []
below = refl

total : Relation
total Relation.≈ m   = λ n → m ≡ m
Relation.same total = refl
