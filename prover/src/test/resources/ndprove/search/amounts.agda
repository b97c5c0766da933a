-- Every amount can be paid. The proof meets two maps in a row, and needs them apart.
module amounts where

open import bool using (𝔹; tt; ff; ~_; _&&_; _||_; if_then_else_)
open import empty using (⊥; ⊥-elim)
open import eq using (_≡_; refl; sym; trans; cong)
open import product using (Σ; _×_; _,_)
open import nat using (ℕ; zero; suc; _+_; _*_; _=ℕ_)
open import list using (𝕃; []; _::_; _++_; list-member)
open import curry.int using (ℤ; pos; -ℤ_; _+ℤ_; _*ℤ_; _divℤ_; _modℤ_; _≤ℤ_; _=ℤ_; negsuc;
  is-natural)
open import curry.int-thms using (+ℤ-zero; +ℤ-comm; +ℤ-assoc; +ℤ-swap; +ℤ-inverse; +ℤ-cancel;
  -ℤ-twice; -ℤ-+; natural-+; natural-ff; natural-to-ff; ≡-to-≤ℤ; ≤ℤ-antisym)
open import curry.int-solver using (atomℤ; numberℤ; _plusℤ_; minusℤ; rearrangeℤ; boundℤ)
open import curry.nondet using (ND; Val; _??_; _$*_; _*$*_; vals-of; _satisfy_; always; eventually;
  Fail; _∈_; ndrefl; left; right; ∈-$*; ∈-bind; ∈-Val-inverse; ∈-??-cases; ∈-$*-cases; ∈-*$*-cases;
  satisfy-from-∈; always-from-∈; eventually-from-∈)

data Coin : Set where
  One : Coin
  Three : Coin
  Four : Coin

worth : Coin → ℤ
worth One = pos 1
worth Three = pos 3
worth Four = pos 4

anyCoin : ND Coin
anyCoin = Val One ?? Val Three ?? Val Four

foldr : {A B : Set} → (A → B → B) → B → 𝕃 A → B
foldr _ z [] = z
foldr f z (x :: xs) = f x (foldr f z xs)

total : 𝕃 ℤ → ℤ
total x = foldr _+ℤ_ (pos 0) x

change : ℕ → ℤ → ND (𝕃 Coin)
change zero _ = Fail
change (suc fuel) amount =
  (if amount =ℤ pos 0 then Val [] else Fail)
    ?? (λ c → if worth c ≤ℤ amount then _::_ c $* change fuel (amount +ℤ -ℤ worth c) else Fail)
      *$* anyCoin

map : {A B : Set} → (A → B) → 𝕃 A → 𝕃 B
map _ [] = []
map f (x :: xs) = f x :: map f xs

payable : (n : ℤ) → pos 0 ≤ℤ n ≡ tt →
  Σ ℕ (λ fuel → n ∈ (λ v → total (map worth v)) $* change fuel n)
payable = ?
