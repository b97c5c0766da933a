-- Curry's core as data, and the graph of shared nodes on which it is evaluated.
module curry.lazy.graph where

open import bool
open import curry.int
open import list
open import nat

data Operator : Set where
  add subtract multiply divide modulo equal less at-most : Operator

-- What an encapsulated search makes of its values: their list, whether there is one, the value on
-- which they agree, or the only one.
data Yield : Set where
  all any agreed sole : Yield

-- A variable is the number of binders up to its own. Operations and constructors are numbered.
data Term : Set where
  var call : ℕ → Term
  number : ℤ → Term
  construct : ℕ → 𝕃 Term → Term
  lambda free : Term → Term
  apply share either unify match : Term → Term → Term
  -- As share, but the value is evaluated completely first.
  share-finished : Term → Term → Term
  collect : Yield → Term → Term
  -- For each constructor, the number of its fields and a branch.
  select : Term → 𝕃 ℕ → 𝕃 Term → Term
  compute : Operator → Term → Term → Term
  failure error : Term

-- Binary numerals, lowest digit first.
data Address : Set where
  one : Address
  even odd : Address → Address

after : Address → Address
after one = even one
after (even a) = odd a
after (odd a) = even (after a)

same-address : Address → Address → 𝔹
same-address one one = tt
same-address (even a) (even b) = same-address a b
same-address (odd a) (odd b) = same-address a b
same-address _ _ = ff

data Cell : Set where
  thunk closure : Term → 𝕃 Address → Cell
  node : ℕ → 𝕃 Address → Cell
  whole : ℤ → Cell
  unbound : Cell
  link : Address → Cell
  -- A variable of a functional pattern, which stands for an argument that it has not evaluated.
  taken : Address → Cell

data Trie : Set where
  empty : Trie
  branch : Cell → Trie → Trie → Trie

look : Address → Trie → Cell
look _ empty = unbound
look one (branch c _ _) = c
look (even a) (branch _ l _) = look a l
look (odd a) (branch _ _ r) = look a r

put : Address → Cell → Trie → Trie
put one c empty = branch c empty empty
put one c (branch _ l r) = branch c l r
put (even a) c empty = branch unbound (put a c empty) empty
put (even a) c (branch d l r) = branch d (put a c l) r
put (odd a) c empty = branch unbound empty (put a c empty)
put (odd a) c (branch d l r) = branch d l (put a c r)

-- The first address that is not in use, and the cells.
data Heap : Set where
  heap : Address → Trie → Heap

fresh : Heap → Address
fresh (heap a _) = a

cell : Address → Heap → Cell
cell a (heap _ t) = look a t

write : Address → Cell → Heap → Heap
write a c (heap next t) = heap next (put a c t)

allocate : Cell → Heap → Heap
allocate c (heap a t) = heap (after a) (put a c t)

allocate-all : 𝕃 Cell → Heap → Heap
allocate-all [] h = h
allocate-all (c :: cs) h = allocate-all cs (allocate c h)

-- So many addresses, from this one on.
addresses : ℕ → Address → 𝕃 Address
addresses zero _ = []
addresses (suc n) a = a :: addresses n (after a)
