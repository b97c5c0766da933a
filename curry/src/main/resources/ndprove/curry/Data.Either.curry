module Data.Either (module Data.Either, Either(..), either) where

isLeft, isRight :: Either a b -> Bool
isLeft (Left _)  = True
isLeft (Right _) = False
isRight (Left _)  = False
isRight (Right _) = True

fromLeft :: Either a b -> a
fromLeft (Left x) = x

fromRight :: Either a b -> b
fromRight (Right y) = y

lefts :: [Either a b] -> [a]
lefts []               = []
lefts (Left x  : rest) = x : lefts rest
lefts (Right _ : rest) = lefts rest

rights :: [Either a b] -> [b]
rights []               = []
rights (Left _  : rest) = rights rest
rights (Right y : rest) = y : rights rest

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers []               = ([], [])
partitionEithers (Left x  : rest) = case partitionEithers rest of (xs, ys) -> (x : xs, ys)
partitionEithers (Right y : rest) = case partitionEithers rest of (xs, ys) -> (xs, y : ys)
