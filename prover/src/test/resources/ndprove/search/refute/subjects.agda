-- What the statements in the tests of refute speak of.
module subjects where

open import basics hiding (head)
open import examples.even-double
open import examples.set-of-values
open import examples.partial-functions
open import examples.generators
open import examples.run-time-choice hiding (tail; first)
import examples.planned-choices as Planned
import examples.minimum as Minimum

data Tree (A : Set) : Set where
  leaf : Tree A
  node : Tree A → A → Tree A → Tree A

mirror : {A : Set} → Tree A → Tree A
mirror leaf = leaf
mirror (node l x r) = node (mirror r) x (mirror l)

data Vec (A : Set) : ℕ → Set where
  none : Vec A 0
  more : {n : ℕ} → A → Vec A n → Vec A (suc n)

data Fin : ℕ → Set where
  first : {n : ℕ} → Fin (suc n)
  later : {n : ℕ} → Fin n → Fin (suc n)

lookup : {A : Set} {n : ℕ} → Vec A n → Fin n → A
lookup (more x _) first = x
lookup (more _ xs) (later i) = lookup xs i

data _≼_ : ℕ → ℕ → Set where
  least : {n : ℕ} → 0 ≼ n
  both : {m n : ℕ} → m ≼ n → suc m ≼ suc n

-- A relation with infinitely many proofs, and none that a search could rule out.
data Reaches : ℕ → ℕ → Set where
  step : {n : ℕ} → Reaches n (suc n)
  join : {l m n : ℕ} → Reaches l m → Reaches m n → Reaches l n

record Interval : Set where
  constructor interval
  field
    low high : ℕ
    ordered : low ≤ high ≡ tt

record Plans : Set₁ where
  field
    Choice : Set
    choose : Choice → 𝔹
    lchoice rchoice : Choice → Choice

sorted : 𝕃 ℕ → 𝔹
sorted (x :: y :: rest) = x ≤ y && sorted (y :: rest)
sorted _ = tt

ackermann : ℕ → ℕ → ℕ
ackermann zero n = suc n
ackermann (suc m) zero = ackermann m 1
ackermann (suc m) (suc n) = ackermann m (ackermann (suc m) n)

postulate mystery : ℕ → ℕ

-- An equality and a type of choices that share no name with the prelude's.
data Same {A : Set} : A → A → Set where
  itself : (x : A) → Same x x

data Fork (A : Set) : Set where
  fork : Fork A → Fork A → Fork A
  tip : A → Fork A

all-tips : {A : Set} → (A → 𝔹) → Fork A → 𝔹
all-tips p (fork l r) = all-tips p l && all-tips p r
all-tips p (tip x) = p x
