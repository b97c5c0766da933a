-- Permutations and sorting, after Antoy, Hanus and Libby,
-- "Proving Non-Deterministic Computations in Agda".
module Perm where

import Data.Nat
import Test.Prop

ndinsert :: a -> [a] -> [a]
ndinsert x []     = [x]
ndinsert x (y:ys) = x : y : ys ? y : ndinsert x ys

perm :: [a] -> [a]
perm []     = []
perm (x:xs) = ndinsert x (perm xs)

insert :: Nat -> [Nat] -> [Nat]
insert x []     = [x]
insert x (y:ys) = if leq x y then x : y : ys else y : insert x ys

sort :: [Nat] -> [Nat]
sort []     = []
sort (x:xs) = insert x (sort xs)

-- Every permutation is as long as the list.
permLength xs = length (perm xs) <~> length xs

-- Sorted insertion is one of the insertions.
insertIsNdinsert x xs = ndinsert x xs ~> insert x xs

-- The sorted list is one of the permutations.
sortPerm xs = perm xs ~> sort xs
