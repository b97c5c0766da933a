-- The listings of Antoy, Hanus and Libby, "Proving Non-Deterministic Computations in Agda"
-- (EPTCS 234, Creative Commons), as printed there, with the clauses that the paper leaves out.
module printed where

open import bool
open import eq
open import list
open import nat
open import nondet

infix 3 _∈_
data _∈_ {A : Set} (x : A) : (nx : ND A) → Set where
  ndrefl : x ∈ (Val x)
  left   : (l : ND A) → (r : ND A) → x ∈ l → x ∈ (l ?? r)
  right  : (l : ND A) → (r : ND A) → x ∈ r → x ∈ (l ?? r)

ndinsert : {A : Set} → A → 𝕃 A  → ND (𝕃 A)
ndinsert x []        = Val (x :: [])
ndinsert x (y :: ys) = Val (x :: y :: ys)
                    ?? (_::_ y) $* (ndinsert x ys)

perm : {A : Set} → 𝕃 A  → ND (𝕃 A)
perm []        = Val []
perm (x :: xs) = ndinsert x *$* (perm xs)

coin = (Val tt) ?? (Val ff)

hInCoin : tt ∈ coin
hInCoin = left (Val tt) (Val ff) ndrefl

∈-$* : {A B : Set} → (f : A → B) → (x : A) → (nx : ND A)
     → x ∈ nx → f x ∈ f $* nx
∈-$* f x (Val .x) ndrefl = ndrefl
∈-$* f x (l ?? r) (left  .l .r k) = left  (f $* l) (f $* r) (∈-$* f x l k)
∈-$* f x (l ?? r) (right .l .r k) = right (f $* l) (f $* r) (∈-$* f x r k)

∈-*$* : {A B : Set} → (x : A) → (nx : ND A) → (f : A → B)
      → (nf : A → ND B) → x ∈ nx → f x ∈ nf x → f x ∈ nf *$* nx
∈-*$* x _ f nf ndrefl found = found
∈-*$* x _ f nf (left l r k) found = left _ _ (∈-*$* x l f nf k found)
∈-*$* x _ f nf (right l r k) found = right _ _ (∈-*$* x r f nf k found)

insert : ℕ → 𝕃 ℕ → 𝕃 ℕ
insert x []        = x :: []
insert x (y :: ys) = if x < y then (x :: y :: ys)
                              else (y :: insert x ys)

sort : 𝕃 ℕ → 𝕃 ℕ
sort []        = []
sort (x :: xs) = insert x (sort xs)

ifIntro : {A : Set} → (x : A) → (y : A) → (nx : ND A)
        → x ∈ nx → y ∈ nx → (c : 𝔹) → (if c then x else y) ∈ nx
ifIntro x y nx first _ tt = first
ifIntro x y nx _ second ff = second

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
