module Control.Search.SearchTree.Generators where

import Control.Search.SearchTree

infixr 1 |||

-- A parameter with a generator ranges over these.
leaf' :: SearchTree a -> a
leaf' (Value x) = x
leaf' (Or s t)  = leaf' s ? leaf' t

(|||) :: SearchTree a -> SearchTree a -> SearchTree a
(|||) s t = Or s t

genCons0 :: a -> SearchTree a
genCons0 x = Value x

genCons1 :: (a -> b) -> SearchTree a -> SearchTree b
genCons1 f tree = case tree of Value x -> Value (f x)
                               Fail n  -> Fail n
                               Or s t  -> Or (genCons1 f s) (genCons1 f t)

-- Each function of the first tree on each value of the second.
with' :: SearchTree (a -> b) -> SearchTree a -> SearchTree b
with' functions tree = case functions of Value f -> genCons1 f tree
                                         Fail n  -> Fail n
                                         Or s t  -> Or (with' s tree) (with' t tree)

genCons2 f a b       = genCons1 f a `with'` b
genCons3 f a b c     = genCons2 f a b `with'` c
genCons4 f a b c d   = genCons3 f a b c `with'` d
genCons5 f a b c d e = genCons4 f a b c d `with'` e

among' :: [a] -> SearchTree a
among' xs = foldr1 Or (map Value xs)

genUnit     = among' [()]
genBool     = among' [False, True]
genOrdering = among' [LT, EQ, GT]
genChar     = among' (['A' .. 'Z'] ++ ['a' .. 'z'] ++ ['0' .. '9'])

genNat, genInt :: SearchTree Int
genNat = Value 1 ||| genCons1 (2 *) genNat ||| genCons1 (\n -> 2 * n + 1) genNat
genInt = genNat ||| Value 0 ||| genCons1 negate genNat

genList a           = Value [] ||| genCons2 (:) a (genList a)
genMaybe a          = Or (Value Nothing) (genCons1 Just a)
genEither a b       = Or (genCons1 Left a) (genCons1 Right b)
genPair a b         = genCons2 (,) a b
genTriple a b c     = genCons3 (,,) a b c
genTuple4 a b c d   = genCons4 (,,,) a b c d
genTuple5 a b c d e = genCons5 (,,,,) a b c d e

genFloat external
