-- What is arranged by selection is a permutation by insertion.
module perm-15 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet
open import product

insert-any : {A : Set} → A → 𝕃 A → ND (𝕃 A)
insert-any x [] = Val (x :: [])
insert-any x (y :: ys) = Val (x :: y :: ys) ?? (_::_ y) $* insert-any x ys

perm : {A : Set} → 𝕃 A → ND (𝕃 A)
perm [] = Val []
perm (x :: xs) = insert-any x *$* perm xs

select : {A : Set} → 𝕃 A → ND (A × 𝕃 A)
select [] = Fail
select (x :: xs) = Val (x , xs) ?? (λ { (y , ys) → y , x :: ys }) $* select xs

arrange : {A : Set} → ℕ → 𝕃 A → ND (𝕃 A)
arrange _ [] = Val []
arrange zero (_ :: _) = Fail
arrange (suc n) (x :: xs) = (λ p → (_::_ (fst p)) $* arrange n (snd p)) *$* select (x :: xs)

goal : {A : Set} (n : ℕ) (xs ys : 𝕃 A) → ys ∈ arrange n xs → ys ∈ perm xs
goal = ?
