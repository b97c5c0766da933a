-- Term proofs as printed in Antoy, Hanus and Libby, "Proving Non-Deterministic Computations in
-- Agda", with the base case of insert=ndinsert that it omits.
module paper where

open import bool
open import list
open import nat
open import nondet
open import nondet-thms using (_∈_; ndrefl; left; right; ∈-*$*)
open import examples.set-of-values using (ndinsert; perm; insert; sort; ifIntro)

coin = (Val tt) ?? (Val ff)

hInCoin : tt ∈ coin
hInCoin = left (Val tt) (Val ff) ndrefl

∈-$* : {A B : Set} → (f : A → B) → (x : A) → (nx : ND A)
     → x ∈ nx → f x ∈ f $* nx
∈-$* f x (Val .x) ndrefl = ndrefl
∈-$* f x (l ?? r) (left  .l .r k) = left  (f $* l) (f $* r) (∈-$* f x l k)
∈-$* f x (l ?? r) (right .l .r k) = right (f $* l) (f $* r) (∈-$* f x r k)

insert=ndinsert : (y : ℕ) → (xs : 𝕃 ℕ) → insert y xs ∈ ndinsert y xs
insert=ndinsert y [] = ndrefl
insert=ndinsert y (x :: xs) = ifIntro l r step l∈step r∈step (y < x) where
  step   = ndinsert y (x :: xs)
  l      = (y :: x :: xs)
  r      = x :: insert y xs
  nl     = Val (y :: x :: xs)
  nr     = (_::_ x) $* (ndinsert y xs)
  rec    = ∈-$* (_::_ x) (insert y xs) (ndinsert y xs) (insert=ndinsert y xs)
  l∈step = left  nl nr ndrefl
  r∈step = right nl nr rec

sortPerm : (xs : 𝕃 ℕ) → sort xs ∈ perm xs
sortPerm [] = ndrefl
sortPerm (x :: xs) = ∈-*$* (sort xs) (perm xs) (insert x) (ndinsert x)
                           (sortPerm xs) (insert=ndinsert x (sort xs))
