-- Accumulators, with-functions, mutual recursion and orders, as users write them.
module loops where

open import bool
open import eq
open import list
open import maybe
open import nat

insert : 𝕃 ℕ → ℕ → 𝕃 ℕ
insert [] x = [ x ]
insert (y :: ys) x with x ≤ y
... | tt = x :: y :: ys
... | ff = y :: insert ys x

sort-into : 𝕃 ℕ → 𝕃 ℕ → 𝕃 ℕ
sort-into done [] = done
sort-into done (x :: xs) = sort-into (insert done x) xs

data Sorted : 𝕃 ℕ → Set where
  none : Sorted []
  one : (x : ℕ) → Sorted [ x ]
  more : (x y : ℕ) (ys : 𝕃 ℕ) → x ≤ y ≡ tt → Sorted (y :: ys) → Sorted (x :: y :: ys)

index : ℕ → 𝕃 ℕ → maybe ℕ
index _ [] = nothing
index x (y :: ys) with x =ℕ y
... | tt = just 0
... | ff with index x ys
...   | nothing = nothing
...   | just i = just (suc i)

mutual
  even : ℕ → 𝔹
  even zero = tt
  even (suc n) = odd n

  odd : ℕ → 𝔹
  odd zero = ff
  odd (suc n) = even n

accumulator-on-both-sides : {A B : Set} (f : A → B) (xs : 𝕃 A) → reverse (map f xs) ≡ map f (reverse xs)
accumulator-on-both-sides = ?

accumulator-by-an-operator : (xs : 𝕃 ℕ) → length (sort-into [] xs) ≡ length xs
accumulator-by-an-operator = ?

invariant : (xs : 𝕃 ℕ) → Sorted (sort-into [] xs)
invariant = ?

nested-with : (x i : ℕ) (xs : 𝕃 ℕ) → index x xs ≡ just i → nth i xs ≡ just x
nested-with = ?

combined-test : (x y : ℕ) (xs : 𝕃 ℕ) → insert (insert xs x) y ≡ insert (insert xs y) x
combined-test = ?

mutual-recursion : (m n : ℕ) → even m ≡ tt → even n ≡ tt → even (m + n) ≡ tt
mutual-recursion = ?

injective : (m n : ℕ) → m + m ≡ n + n → m ≡ n
injective = ?
