-- Claims that are easy once the search sees through the way in which they are written.
module spellings where

open import bool
open import eq
open import list
open import nat
open import curry.nondet
open import product

-- A pattern λ in the statement.
summands : ℕ → ND (ℕ × ℕ)
summands zero = Val (0 , 0)
summands (suc n) = Val (0 , suc n) ?? (λ p → suc (fst p) , snd p) $* summands n

summands-small : (n : ℕ) → summands n satisfy (λ { (a , _) → a ≤ n }) ≡ tt
summands-small = ?

-- A function from a where that only a with-clause calls.
some-sum : 𝕃 ℕ → ND ℕ
some-sum [] = Fail
some-sum (x :: xs) with x =ℕ 0
... | tt = some-sum xs
... | ff = go x xs
  where
  go : ℕ → 𝕃 ℕ → ND ℕ
  go m [] = Val m
  go m (y :: ys) = go m ys ?? go (m + y) ys

some-sum-positive : (xs : 𝕃 ℕ) (m : ℕ) → m ∈ some-sum xs → 0 < m ≡ tt
some-sum-positive = ?

-- Functions that call themselves and each other.
keep skip : {A : Set} → 𝕃 A → ND (𝕃 A)
keep [] = Val []
keep (x :: xs) = (_::_ x) $* (keep xs ?? skip xs)
skip [] = Val []
skip (x :: xs) = skip xs ?? keep xs

keep-all : {A : Set} (p : A → 𝔹) (xs ys : 𝕃 A) → list-all p xs ≡ tt → ys ∈ keep xs → list-all p ys ≡ tt
keep-all = ?

-- Fuel that the function looks at only after another argument.
total : 𝕃 ℕ → ℕ
total [] = 0
total (x :: xs) = x + total xs

change : ℕ → 𝕃 ℕ → ℕ → ND (𝕃 ℕ)
change _ _ zero = Val []
change zero _ _ = Fail
change _ [] _ = Fail
change (suc k) (c :: cs) n =
  (if c ≤ n then (_::_ c) $* change k (c :: cs) (n ∸ c) else Fail) ?? change k cs n

change-total : (k n : ℕ) (cs ys : 𝕃 ℕ) → ys ∈ change k cs n → total ys ≡ n
change-total = ?

-- An invariant about the length of a list.
serve : ℕ → ℕ → 𝕃 𝔹 → ND ℕ
serve zero waiting queue = Val (length queue ∸ waiting)
serve (suc n) waiting queue = serve n (suc waiting) (tt :: queue) ?? serve n (pred waiting) (tail queue)

serve-exact : (n extra : ℕ) → extra ∈ serve n 0 [] → extra ≡ 0
serve-exact = ?

-- A function from a where with a type parameter of its own.
either-end : 𝕃 ℕ → ND (𝕃 ℕ)
either-end xs = go xs []
  where
  go : {B : Set} → 𝕃 B → 𝕃 B → ND (𝕃 B)
  go [] done = Val done
  go (y :: ys) done = go ys (y :: done) ?? go ys done

either-end-short : (xs ys : 𝕃 ℕ) → ys ∈ either-end xs → length ys ≤ length xs ≡ tt
either-end-short = ?

-- The fields of a record, and a loop that goes through a with.
record Purse : Set where
  constructor purse
  field
    have gone : ℕ
open Purse

spend : ℕ → Purse → ND Purse
spend zero p = Val p
spend (suc n) p with have p
... | zero = Val p
... | suc rest = spend n (purse rest (suc (gone p))) ?? spend n p

spend-all : (n m : ℕ) → spend n (purse m 0) satisfy (λ p → have p + gone p =ℕ m) ≡ tt
spend-all = ?

-- A type that is declared among the parameters of a module, and a maximum.
module _ (Choice : Set) (choose : Choice → 𝔹) (next : Choice → Choice) where
  data Bag : Set where
    empty : Bag
    with-one : ℕ → Bag → Bag

  largest : Bag → ℕ
  largest empty = 0
  largest (with-one x bag) = max x (largest bag)

  put : Choice → ℕ → Bag → Bag
  put ch x empty = with-one x empty
  put ch x (with-one y bag) =
    if choose ch then with-one x (with-one y bag) else with-one y (put (next ch) x bag)

  stir : Choice → Bag → Bag
  stir ch empty = empty
  stir ch (with-one x bag) = put ch x (stir (next ch) bag)

  stir-largest : (ch : Choice) (bag : Bag) → largest (stir ch bag) ≡ largest bag
  stir-largest = ?
