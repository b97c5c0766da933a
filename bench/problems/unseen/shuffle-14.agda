-- If the steps of two threads commute, every interleaving acts like one thread after the other.
open import bool

module shuffle-14
  (Choice : Set)
  (choose : Choice → 𝔹)
  (lchoice : Choice → Choice)
  (rchoice : Choice → Choice)
  where

open import eq
open import list
open import nat

weave : {A : Set} → Choice → 𝕃 A → 𝕃 A → 𝕃 A
weave ch [] ys = ys
weave ch (x :: xs) [] = x :: xs
weave ch (x :: xs) (y :: ys) =
  if choose ch then x :: weave (lchoice ch) xs (y :: ys) else y :: weave (rchoice ch) (x :: xs) ys

perform : {A S : Set} → (A → S → S) → 𝕃 A → S → S
perform act [] s = s
perform act (a :: rest) s = perform act rest (act a s)

goal : {A S : Set} (act : A → S → S) → ((a b : A) (s : S) → act a (act b s) ≡ act b (act a s))
  → (ch : Choice) (xs ys : 𝕃 A) (s : S) → perform act (weave ch xs ys) s ≡ perform act ys (perform act xs s)
goal = ?
