-- Set functions. The order of the values in a set is left open: an operation whose result would
-- depend on it ends in an error, which decides no property.
module Control.Search.SetFunctions
  ( Values, set0, set1, set2, set3, set4, set5, set6, set7
  , isEmpty, notEmpty, valueOf, chooseValue, choose, selectValue, select
  , mapValues, filterValues, foldValues, minValue, minValueBy, maxValue, maxValueBy
  , sortValues, sortValuesBy, getSomeValue, getSome, values2list, printValues
  ) where

import Data.List

-- Whether there is a value, which even an endless search can show, and the finished values.
data Values a = Values Bool [a]

set0 :: r -> Values r
set1 :: (a -> r) -> a -> Values r
set2 :: (a -> b -> r) -> a -> b -> Values r
set3 :: (a -> b -> c -> r) -> a -> b -> c -> Values r
set4 :: (a -> b -> c -> d -> r) -> a -> b -> c -> d -> Values r
set5 :: (a -> b -> c -> d -> e -> r) -> a -> b -> c -> d -> e -> Values r
set6 :: (a -> b -> c -> d -> e -> f -> r) -> a -> b -> c -> d -> e -> f -> Values r
set7 :: (a -> b -> c -> d -> e -> f -> g -> r) -> a -> b -> c -> d -> e -> f -> g -> Values r
set0, set1, set2, set3, set4, set5, set6, set7 external

-- The result of a call. It is an error if its derivations disagree, or if it has not exactly one.
agreed', sole' :: (a -> r) -> a -> r
agreed', sole' external

-- The element of a list that has no other.
only' :: [a] -> a
only' xs = agreed' anyOf xs

listing' :: [a] -> Values a
listing' xs = Values (not (null xs)) xs

isEmpty, notEmpty :: Values a -> Bool
isEmpty (Values some _) = not some
notEmpty (Values some _) = some

valueOf :: Eq a => a -> Values a -> Bool
valueOf x (Values _ xs) = elem x xs

chooseValue :: Eq a => Values a -> a
chooseValue (Values _ xs) = anyOf xs

choose :: Eq a => Values a -> (a, Values a)
choose (Values some xs) | some || True = (x, listing' (delete x xs))
  where x = anyOf xs

selectValue :: Values a -> a
selectValue (Values _ xs) = only' xs

select :: Values a -> (a, Values a)
select (Values _ (x:xs)) = (only' (x:xs), listing' (map (\_ -> only' (x:xs)) xs))

mapValues :: (a -> b) -> Values a -> Values b
mapValues f (Values some xs) = Values some (sole' (map f) xs)

filterValues :: (a -> Bool) -> Values a -> Values a
filterValues p (Values _ xs) = listing' (sole' (filter p) xs)

-- The second stands for the first where the operation is known to commute and associate.
foldValues, foldValues'InOrder :: (a -> a -> a) -> a -> Values a -> a
foldValues f z (Values _ xs) = only' (sole' (\ys -> map (foldr f z) (permutations ys)) xs)
foldValues'InOrder f z (Values _ xs) = foldr f z xs

minValue, maxValue, minValue'Flat, maxValue'Flat :: Ord a => Values a -> a
minValue vs = minValueBy compare vs
maxValue vs = maxValueBy compare vs
minValue'Flat (Values _ xs) = minimum xs
maxValue'Flat (Values _ xs) = maximum xs

minValueBy, maxValueBy :: (a -> a -> Ordering) -> Values a -> a
minValueBy order (Values _ (x:xs)) = only' (sole' least (x:xs))
  where least ys = rivals' (precedes' order) (minimumBy order ys) ys
maxValueBy order (Values _ (x:xs)) = only' (sole' greatest (x:xs))
  where greatest ys = rivals' (flip (precedes' order)) (maximumBy order ys) ys

precedes' :: (a -> a -> Ordering) -> a -> a -> Bool
precedes' order x y = order x y == LT && order y x == GT

-- An element, with those that could take its place if they came in another order.
rivals' :: (a -> a -> Bool) -> a -> [a] -> [a]
rivals' beats x ys = x : filter (\y -> not (beats x y)) ys

sortValues, sortValues'Flat :: Ord a => Values a -> [a]
sortValues vs = sortValuesBy (<=) vs
sortValues'Flat (Values _ xs) = sort xs

sortValuesBy :: (a -> a -> Bool) -> Values a -> [a]
sortValuesBy leq (Values _ xs) = map only' (sole' (\ys -> foldr place [] (sortBy leq ys)) xs)
  where place y later = rivals' (\a b -> leq a b && not (leq b a)) y (map head later) : later

-- What Test.Prop asks of the values of its operands, under the program's own instance of Eq.
sameSet', subset', superset', sameMultiset' :: Eq a => ([a], [a]) -> Bool
sameSet' (xs, ys) = subset' (xs, ys) && all (`elem` xs) ys
subset' (xs, ys) = lawful' (xs ++ ys) (all (`elem` ys) xs)
superset' (xs, ys) = subset' (ys, xs)
sameMultiset' (xs, ys) = lawful' (xs ++ ys) (length xs == length ys && null (xs \\ ys))

distinct' :: Eq a => [a] -> Int
distinct' xs = lawful' xs (length (nub xs))

-- Unless == is an equivalence on the values, an answer may depend on their order.
lawful' :: Eq a => [a] -> b -> b
lawful' xs answer = if sole' isEquivalence' xs then answer else error "no equivalence"

isEquivalence' :: Eq a => [a] -> Bool
isEquivalence' xs = all (\x -> all (\y -> (x == y) == (map (x ==) xs == map (y ==) xs)) xs) xs

-- Outside the subset

getSomeValue :: Values a -> IO (Maybe a)
getSome :: Values a -> IO (Maybe (a, Values a))
values2list :: Values a -> IO [a]
printValues :: Show a => Values a -> IO ()
getSomeValue, getSome, values2list, printValues external
