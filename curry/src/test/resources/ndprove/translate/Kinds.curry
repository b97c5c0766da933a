-- One true property for each kind of reasoning that a translation calls for.
module Kinds where

import Data.Nat
import Test.Prop

len :: [a] -> Nat
len []     = Z
len (_:xs) = S (len xs)

below :: Nat -> Nat
below Z     = Z
below (S n) = S n ? below n

bits :: Nat -> [Bool]
bits Z     = []
bits (S n) = (True ? False) : bits n

merged :: [a] -> [a] -> [a]
merged []     ys     = ys
merged (x:xs) []     = x : xs
merged (x:xs) (y:ys) = x : merged xs (y:ys) ? y : merged (x:xs) ys

data Tree = Leaf Int | Node Tree Tree

leaves (Leaf n)   = [n]
leaves (Node l r) = leaves l ++ leaves r

anyLeaf (Leaf n)   = n
anyLeaf (Node l r) = anyLeaf l ? anyLeaf r

weight (Leaf n)   = n
weight (Node l r) = weight l + weight r

shaken (Leaf n)   = Leaf n
shaken (Node l r) = Node (shaken l) (shaken r) ? Node (shaken r) (shaken l)

sign :: Int -> Int
sign n | n < 0  = -1
sign n | n == 0 = 0
sign n | n > 0  = 1

factorial :: Int -> Int
factorial n = if n <= 0 then 1 else n * factorial (n - 1)

member :: [Nat] -> Nat
member (_ ++ [x] ++ _) = x

from :: Nat -> [Nat]
from n = n : from (S n)

invariant n        = always (leq (below n) n)
witness n          = below (below n) <~> below n
sideByValue bs     = bits (len bs) ~> bs
inclusion t        = anyLeaf t <~> anyOf (leaves t)
sums t             = weight (shaken t) <~> weight t
bounds n           = deterministic (sign n)
fuel               = factorial 12 -=- 479001600
distinct           = below (below (S (S Z))) # 3
functionalPattern xs = member xs <~> anyOf xs
unusedTail         = take 2 (from Z) -=- [Z, S Z]
unusedChoices xs   = deterministic (len (map below xs))
rounding           = (7 `mod` (-2), (-7) `mod` 2, 7 `div` (-2)) -=- (-1 :: Int, 1 :: Int, -4 :: Int)

twoArguments :: [Bool] -> [Bool] -> Prop
twoArguments xs ys = len (merged xs ys) <~> add (len xs) (len ys)
