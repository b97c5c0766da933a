-- Free variables and functional patterns, after Antoy, Hanus and Libby,
-- "Proving Non-Deterministic Computations in Agda".
module Logic where

import Prelude hiding (last)

import Data.Nat
import Test.Prop

ndins :: Nat -> [Nat] -> [Nat]
ndins x xs | xs == ys ++ zs = ys ++ [x] ++ zs
  where ys, zs free

last :: [Nat] -> Nat
last xs | ys ++ [x] == xs = x
  where ys, x free

minND :: [Int] -> Int
minND xs@(_ ++ [x] ++ _) | all (x <=) xs = x

minD :: [Int] -> Int
minD [x]      = x
minD (x:y:xs) = let z = minD (y:xs) in if x <= z then x else z

ndinsMayPrepend x xs = ndins x xs ~> x : xs

-- The equation in last has at most one solution.
lastIsDeterministic xs = last xs #< 2

-- The specification and the implementation both give a lower bound.
minNDIsLowerBound xs = minND xs `isAlways` \m -> all (m <=) xs

minDIsBelowHead x xs = always (minD (x:xs) <= x)

-- Whatever the specification selects, the implementation computes.
minNDIsMinD xs = minND xs <~ minD xs
