module machines where

open import bool
open import eq
open import list
open import nat
open import product
open import curry.nondet

push : 𝕃 ℕ → 𝕃 ℕ → ND (𝕃 ℕ)
push [] deque = Val deque
push (y :: ys) deque = push ys (y :: deque) ?? push ys (deque ++ y :: [])

-- The second run starts from the mirror image of the first one's state.
mirrored : (xs ys : 𝕃 ℕ) → ys ∈ push xs [] → reverse ys ∈ push xs []
mirrored = ?

data Pattern : Set where
  letter : 𝔹 → Pattern
  repeated : Pattern → Pattern

many : ℕ → ND (𝕃 𝔹) → ND (𝕃 𝔹)
many zero ws = Val []
many (suc n) ws = Val [] ?? (λ u → (_++_ u) $* many n ws) *$* ws

words : ℕ → Pattern → ND (𝕃 𝔹)
words n (letter c) = Val (c :: [])
words n (repeated p) = many n (words n p)

-- The lemma about the inner loop speaks of any two trees, one of which includes the other.
more-words : (m n : ℕ) (p : Pattern) (w : 𝕃 𝔹) → m ≤ n ≡ tt → w ∈ words m p → w ∈ words n p
more-words = ?

data Sum : Set where
  number : ℕ → Sum
  add : Sum → Sum → Sum

contract : Sum → Sum → ND Sum
contract (number m) (number n) = Val (number (m + n))
contract _ _ = Fail

step : Sum → ND Sum
step (number _) = Fail
step (add a b) = contract a b ?? (λ c → add c b) $* step a ?? add a $* step b

-- One witness serves both parts of a conjunction.
joinable : (e a b : Sum) → a ∈ step e → b ∈ step e
  → Σ Sum (λ c → (c ∈ Val a ?? step a) × (c ∈ Val b ?? step b))
joinable = ?

data Order : Set where
  forth back : ℕ → Order

shuffle : 𝕃 Order → 𝕃 Order → ND (𝕃 Order)
shuffle [] ys = Val ys
shuffle (x :: xs) [] = Val (x :: xs)
shuffle (x :: xs) (y :: ys) = (_::_ x) $* shuffle xs (y :: ys) ?? (_::_ y) $* shuffle (x :: xs) ys

transfer : Order → ℕ × ℕ → ℕ × ℕ
transfer (forth n) (a , b) = if n ≤ a then (a ∸ n , b + n) else (a , b)
transfer (back n) (a , b) = if n ≤ b then (a + n , b ∸ n) else (a , b)

settle : 𝕃 Order → ℕ × ℕ → ℕ × ℕ
settle [] s = s
settle (o :: os) s = settle os (transfer o s)

refunds : 𝕃 Order → ℕ
refunds [] = 0
refunds (forth _ :: os) = refunds os
refunds (back n :: os) = n + refunds os

-- A lemma that bounds a result takes part in arithmetic wherever a fact names such a result.
gains : (xs ys os : 𝕃 Order) (a b : ℕ) → os ∈ shuffle xs ys
  → fst (settle os (a , b)) ≤ a + refunds xs + refunds ys ≡ tt
gains = ?
