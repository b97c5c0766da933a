-- Pushing negations inwards, anywhere, keeps the truth of a formula.
module reduce-11 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

iterate : {A : Set} → (A → ND A) → ℕ → A → ND A
iterate f zero s = Val s
iterate f (suc n) s = iterate f n *$* f s

data Form : Set where
  atom : ℕ → Form
  neg : Form → Form
  conj disj : Form → Form → Form

truth : (ℕ → 𝔹) → Form → 𝔹
truth v (atom i) = v i
truth v (neg a) = ~ truth v a
truth v (conj a b) = truth v a && truth v b
truth v (disj a b) = truth v a || truth v b

push : Form → ND Form
push (atom _) = Fail
push (neg a) = Val a
push (conj a b) = Val (disj (neg a) (neg b))
push (disj a b) = Val (conj (neg a) (neg b))

step : Form → ND Form
step (atom _) = Fail
step (neg a) = push a ?? neg $* step a
step (conj a b) = (λ c → conj c b) $* step a ?? conj a $* step b
step (disj a b) = (λ c → disj c b) $* step a ?? disj a $* step b

goal : (v : ℕ → 𝔹) (n : ℕ) (a : Form) → always ((λ b → truth v b iff truth v a) $* iterate step n a) ≡ tt
goal = ?
