-- Applies a function to every combination of some arguments, which fail and choose at various
-- depths, and observes each part of the result on its own and the whole of it.
module Probe where

import Data.Nat

-- Values can be partial, as at Nat, and have an order.
data N = O | I N deriving (Eq, Ord)

data Colour = Red | Amber | Green deriving (Eq, Ord, Enum, Bounded)

data Shape = Dot | Box N Bool N | Line N deriving (Eq, Ord)

newtype Wrapped = Wrapped N deriving (Eq, Ord)

-- Observations

data Tree = Tree Int [Tree]

observe :: Tree -> [Int]
observe t = 0 : part 7 t ? 1 : whole 7 t

part, whole :: Int -> Tree -> [Int]
part depth (Tree tag ts) = [tag] ? (depth > 0 &> inside (pick ts))
  where inside (i, t) = i : part (depth - 1) t
whole depth (Tree tag ts) = tag : (if depth == 0 then [] else each ts)
  where each []       = []
        each (t:rest) = whole (depth - 1) t ++ each rest

pick :: [a] -> (Int, a)
pick xs = from 0 xs
  where from i (y:ys) = (i, y) ? from (i + 1) ys

on0 :: (r -> Tree) -> r -> [Int]
on0 view r = observe (view r)

on1 :: [a] -> (r -> Tree) -> (a -> r) -> [Int]
on1 as view f = case pick as of (i, a) -> i : on0 view (f a)

on2 :: [a] -> [b] -> (r -> Tree) -> (a -> b -> r) -> [Int]
on2 as bs view f = case pick as of (i, a) -> i : on1 bs view (f a)

on3 :: [a] -> [b] -> [c] -> (r -> Tree) -> (a -> b -> c -> r) -> [Int]
on3 as bs cs view f = case pick as of (i, a) -> i : on2 bs cs view (f a)

int :: Int -> Tree
int i = Tree i []

bool :: Bool -> Tree
bool b = if b then int 1 else int 0

order :: Ordering -> Tree
order o = case o of { LT -> int 0; EQ -> int 1; GT -> int 2 }

colour :: Colour -> Tree
colour c = case c of { Red -> int 0; Amber -> int 1; Green -> int 2 }

n :: N -> Tree
n O     = int 0
n (I m) = Tree 1 [n m]

nat :: Nat -> Tree
nat Z     = int 0
nat (S m) = Tree 1 [nat m]

list :: (a -> Tree) -> [a] -> Tree
list _    []     = int 0
list view (x:xs) = Tree 1 [view x, list view xs]

option :: (a -> Tree) -> Maybe a -> Tree
option _    Nothing  = int 0
option view (Just x) = Tree 1 [view x]

pair :: (a -> Tree) -> (b -> Tree) -> (a, b) -> Tree
pair f g (x, y) = Tree 0 [f x, g y]

triple :: (a -> Tree) -> (b -> Tree) -> (c -> Tree) -> (a, b, c) -> Tree
triple f g h (x, y, z) = Tree 0 [f x, g y, h z]

-- Arguments

bools :: [Bool]
bools = [False, True, failed, False ? True]

ints, divisors, exponents :: [Int]
ints = [0, 1, 2, -3, 7, failed, 0 ? 2]
divisors = [1, 2, -2, failed, 3 ? -3]
exponents = [0, 1, 2, 3, failed, 0 ? 2]

orders :: [Ordering]
orders = [LT, EQ, GT, failed, LT ? GT]

colours :: [Colour]
colours = [Red, Amber, Green, failed, Red ? Green]

ns :: [N]
ns = [O, I O, failed, I failed, O ? I O]

nats :: [Nat]
nats = [Z, S Z, S (S Z), failed, S failed, S (S failed), Z ? S Z]

shapes :: [Shape]
shapes =
  [ Dot, Line failed, Box O True O, Box O failed O, Box (I failed) False failed
  , Box (O ? I O) True (I O), Box O (False ? True) failed, failed ]

wrappeds :: [Wrapped]
wrappeds = [Wrapped O, Wrapped (I failed), Wrapped failed, failed, Wrapped O ? Wrapped (I O)]

maybes :: [Maybe N]
maybes = [Nothing, Just O, Just (I failed), Just failed, failed, Nothing ? Just O]

eithers :: [Either N N]
eithers = [Left O, Right (I O), Left failed, Right failed, failed, Left O ? Right O]

pairs :: [(N, N)]
pairs = [(O, I O), (O, failed), (I failed, O), (failed, O), failed, (O ? I O, O) ? (O, O)]

lists, shortLists :: [[N]]
lists =
  shortLists ++
  [ [failed], [I O, O, I O], [O, I failed, O], [I failed, I O, O], [O, O, failed]
  , I O : O : failed, [I O, O ? I O, I (O ? I O)], [I (I O), I (I failed), O, I O, O] ]
shortLists = [[], [O], [I O, O], failed, O : failed, [I failed, O ? I O], [] ? [O]]

intLists :: [[Int]]
intLists = [[], [2], [failed], [3, 0, -1, 3], [0, failed], 0 : failed, [1, 0 ? 2, 1], failed]

natLists :: [[Nat]]
natLists =
  [ [], [S Z, S (S Z)], [Z, failed], Z : failed, S failed : failed, [S failed, S Z]
  , [S Z, S failed, Z], [S Z, S (S failed), S Z], [Z ? S Z, S Z ? S Z] ]

boolLists :: [[Bool]]
boolLists =
  [[], [True, False], [True, failed], [False, failed], True : failed, False : failed
  , [False ? True, False ? True], failed]

nested :: [[[N]]]
nested =
  [ [], [[]], [[O, I O], [I O, O]], [[O], [], [I O]], [[], [O]], [[O], failed], [O] : failed
  , [O : failed, [I O]], [[O] ? [], [failed, O]], failed ]

-- Lists of at most two of the values, and lists whose spine fails.
listsOf :: [a] -> [[a]]
listsOf xs = [] : failed : [x : failed | x <- xs] ++ [[x, y] | x <- xs, y <- take 3 xs]

tests :: [N -> Bool]
tests =
  [(== O), (/= O), const True, const False, failed, \x -> x == O ? True, const True ? (== O)]

steps :: [N -> N]
steps = [I, const O, failed, \x -> x ? I x, I ? id]

relations :: [N -> N -> Bool]
relations =
  [(==), (<=), (>), \x _ -> x == O, \_ _ -> True, failed, \x y -> x < y || (x == y && (False ? True))]

comparisons :: [N -> N -> Ordering]
comparisons = [compare, \_ _ -> EQ, \_ y -> compare O y, \_ _ -> LT ? GT, failed]

operations :: [N -> N -> N]
operations = [plus, \x _ -> I x, \_ y -> I y, failed, (?)]
  where plus O     y = y
        plus (I x) y = I (plus x y)
