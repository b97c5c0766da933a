-- Names that Agda reserves or the prelude takes, unusual types, and functions as values.
module Awkward where
import Data.Nat
import Test.Prop
infixl 5 .+., |>, \\\
infixr 4 :+:
data A = A | B | C deriving (Eq, Show)
data Set a = Set [a] | a :+: (Set a)
data Rose a = Rose a [Rose a]
data Ev = Stop | Go Od
data Od = Od Ev
data Fun = Fun (Fun -> Bool)
data Box = Box (Nat -> Nat)
data Nest a = Nil | Nest a (Nest (a, a))
data Void'
data Choice = Val | Fail | ND
x .+. y = x ? add x y
x |> f = f x
xs \\\ ys = xs ++ ys
(@@) :: a -> a -> a
a @@ _ = a
(~>>) :: Bool -> Bool -> Bool
a ~>> b = not a || b
data_ left right = left ? right
open record with = record + with + (1::Int)
snake_case_ _x y__z = (_x, y__z, (), (_x, _x, _x, _x))
suc tt = S tt
fuel ch = ch ? fuel ch
sizeR (Rose _ ts) = S (foldr add Z (map sizeR ts))
pickR :: Rose a -> a
pickR (Rose x ts) = x ? pickR (anyOf ts)
depth :: Nest a -> Nat
depth Nil = Z
depth (Nest _ n) = S (depth n)
len [] = Z
len (_:xs) = S (len xs)
coin = Z ? S Z
boxed = Box (\x -> add x coin)
fns = [S, id]
pickFn = S ? id
twiceF f x = f (f x)
grow f Z = f Z
grow f (S n) = grow (f . f) n
adder n = if leq n Z then \x -> x ? S x else \x -> x
half n = n `div` 2
ratio a b = a `div` b + a `mod` (b :: Int)
evn Stop = True
evn (Go (Od e)) = evn e
nested xs = case reverse xs of { [] -> Z; (y:_) -> case lookup y [(Z, coin)] of { Nothing -> y; Just z -> z } }
selfApp f@(Fun g) = g f
absurd :: Void' -> Nat
absurd _ = Z
q1 = len [] -=- Z
q2 = failing (head [])
q3 = len [Nothing, Nothing] <~> (S (S Z) ? failed)
q4 n = twiceF (\x -> x ? S x) n ~> n
q5 n = always (leq Z (grow (\x -> x ? S x) n))
q6 n = pickFn n ~> n
q9 a b = ratio a b -=- ratio a b
q10 :: [a] -> b -> Prop
q10 xs y = len (map (const y) xs) -=- len xs
left n = n .+. n ~> n
q11 = always (A /= (B ? C))
q12 xs = forAll xs (\x -> x .+. Z <~> x)
q13 [] = always True
q13 (x:_) = x -=- (x :: Nat)
q14 = (case boxed of Box f -> f Z) ~> Z
q15 n = adder n n ~> n
q16 = (-7) `div` 2 -=- (-4 :: Int)
q17 = (7 `mod` (-2), (-7) `mod` 2, 7 `div` (-2)) -=- (-1 :: Int, 1 :: Int, -4 :: Int)
q18 = 123456789012 + 1 -=- (123456789013 :: Int)
q19 = (let x free in x) <~> (True ? False)
q20 n = snake_case_ n Z -=- (n, Z, (), (n,n,n,(n :: Nat)))
q21 t = always (leq (S Z) (sizeR t))
q22 = fac 12 -=- 479001600 where fac n = if n <= (0::Int) then 1 else n * fac (n - 1)
