-- Properties that each need one kind of guess from the search.
module Guesses where

import Data.Nat
import Test.Prop

data Bin = Tip Bool | Fork Bin Bin
  deriving (Eq, Show)

one :: [a] -> a
one (x:xs) = x ? one xs

tips :: Bin -> [Bool]
tips (Tip b)    = [b]
tips (Fork l r) = tips l ++ tips r

anyTip :: Bin -> Bool
anyTip (Tip b)    = b
anyTip (Fork l r) = anyTip l ? anyTip r

anyBin :: Bin
anyBin = Tip (True ? False) ? Fork anyBin anyBin

factorial :: Nat -> Int
factorial Z     = 1
factorial (S n) = fromNat (S n) * factorial n

half :: Nat -> Nat
half n | add h h == n = h where h free

front :: [Nat] -> [Nat]
front (xs ++ [_]) = xs

greatest :: [Nat] -> Nat
greatest xs@(_ ++ [x] ++ _) | all (`leq` x) xs = x

climb :: Nat -> Nat -> [Bool]
climb Z     Z     = []
climb (S x) y     = True : climb x y
climb x     (S y) = False : climb x y

count :: Bool -> [Bool] -> Nat
count _ []     = Z
count b (c:cs) = if b == c then S (count b cs) else count b cs

least :: Int -> [Int] -> (Int, [Int])
least m [] = (m, [])
least m (x:xs)
  | x < m     = let (k, rest) = least x xs in (k, m : rest)
  | otherwise = let (k, rest) = least m xs in (k, x : rest)

signOfAFunction :: [Nat] -> Prop
signOfAFunction xs = null xs -=- (length xs == 0)

signOfAProduct n = always (factorial n > 0)

multipleOfTheGoal :: Int -> Int -> Prop
multipleOfTheGoal x y = x + x + x <= y + y + y ==> always (x <= y)

cancellingArgument n = toNat (fromNat n) -=- n

conditionInHypothesis :: [Nat] -> [Nat] -> Prop
conditionInHypothesis xs ys = length (zip xs ys) -=- min (length xs) (length ys)

conjunctionInHypothesis m xs = always (all (fst (least m xs) <=) (m : xs))

postcondition n = failing (half (S (add n n)))

builtWitness xs x = front (xs ++ [x]) <~> xs

antisymmetry xs = greatest xs #< 2

eitherHypothesis t = one (tips t) <~ anyTip t

commonFuel t = anyBin ~> t

overlappingRules bs = climb (count True bs) (count False bs) ~> bs
