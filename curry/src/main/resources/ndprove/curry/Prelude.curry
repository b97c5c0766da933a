-- The common Prelude. An external operation is either known to the front end or unsupported.
-- The method m is m'Int at Int, and m'Derived at a type that derives the class.
-- On lists of numbers or constants, f is f'Flat, which has the same meaning there.
module Prelude where

infixr 9 .
infixl 9 !!
infixl 7 *, /, `div`, `mod`, `quot`, `rem`
infixl 6 +, -
infixr 5 ++
infix  4 ==, /=, <, >, <=, >=, ===, /==, =:=, =:<=, =:<<=, `elem`, `notElem`
infixl 4 <$>, <*>, <*, *>, <$
infixr 3 &&
infixl 3 <|>
infixr 2 ||
infixl 1 >>, >>=
infixr 1 =<<
infixr 0 ?, $, $!, $!!, $#, $##, `seq`, &, &>

external data Int deriving (Eq, Ord, Enum, Num, Real, Integral)
external data Float deriving (Eq, Ord, Enum, Num, Real, Fractional)
external data Char deriving (Eq, Ord, Enum, Bounded)
external data IO a
external data IOError

data Bool = False | True deriving (Eq, Ord, Enum, Bounded)
data Ordering = LT | EQ | GT deriving (Eq, Ord, Enum, Bounded)
data Maybe a = Nothing | Just a deriving (Eq, Ord)
data Either a b = Left a | Right b deriving (Eq, Ord)

type String = [Char]
type FilePath = String
type ShowS = String -> String
type ReadS a = String -> [(a, String)]
type Success = Bool
type DET a = a

-- Choice, failure and constraints

(?) :: a -> a -> a
failed :: a
error :: String -> a
(=:=), (=:<=), (===), (/==) :: Data a => a -> a -> Bool
(?), failed, error, (=:=), (=:<=), (===), (/==) external

unknown, aValue :: Data a => a
unknown = x where x free
aValue external

aValue'Int, positive' :: Int
aValue'Int = 0 ? positive' ? negate positive'
positive' = 1 ? 2 * positive' + (0 ? 1)

anyOf :: [a] -> a
anyOf [x]      = x
anyOf (x:y:ys) = x ? anyOf (y:ys)

solve :: Bool -> Bool
solve True = True

success :: Bool
success = True

(&>) :: Bool -> a -> a
True &> x = x

(&) :: Bool -> Bool -> Bool
True & y = solve y

-- Functions

($) :: (a -> b) -> a -> b
($) external

(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g x = f (g x)

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

asTypeOf :: a -> a -> a
asTypeOf x _ = x

flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f (x, y) = f x y

until :: (a -> Bool) -> (a -> a) -> a -> a
until done step x = if done x then x else until done step (step x)

-- A recursive local variable is a call of this.
fix' :: (a -> a) -> a
fix' f = f (fix' f)

hasHead', isFinished' :: Strict' a => a -> Bool
hasHead', isFinished' external

seq :: Strict' a => a -> b -> b
seq x y = if hasHead' x then y else y

($!), ($!!) :: Strict' a => (a -> b) -> a -> b
f $! x = x `seq` f x
f $!! x = if isFinished' x then f x else f x

normalForm :: Strict' a => a -> a
normalForm x = id $!! x

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

maybe :: b -> (a -> b) -> Maybe a -> b
maybe none _ Nothing  = none
maybe _    f (Just x) = f x

either :: (a -> c) -> (b -> c) -> Either a b -> c
either f _ (Left x)  = f x
either _ g (Right y) = g y

-- Truth values and comparison

otherwise :: Bool
(==), (/=) :: Eq a => a -> a -> Bool
(<), (<=), (>), (>=) :: Ord a => a -> a -> Bool
compare :: Ord a => a -> a -> Ordering
otherwise, (==), (/=), (<), (<=), (>), (>=), compare external

(&&), (||) :: Bool -> Bool -> Bool
False && _ = False
True  && y = y
False || y = y
True  || _ = True

not :: Bool -> Bool
not False = True
not True  = False

ifThenElse :: Bool -> a -> a -> a
ifThenElse c x y = if c then x else y

min, max :: Ord a => a -> a -> a
min x y = if x <= y then x else y
max x y = if y <= x then x else y

-- Numbers

(+), (-), (*) :: Num a => a -> a -> a
negate, abs, signum :: Num a => a -> a
fromInt :: Num a => Int -> a
toInt :: Integral a => a -> Int
div, mod :: Integral a => a -> a -> a
(/) :: Fractional a => a -> a -> a
(+), (-), (*), negate, abs, signum, fromInt, toInt, div, mod, (/) external

abs'Int, signum'Int :: Int -> Int
abs'Int n = if n < 0 then negate n else n
signum'Int n = if n < 0 then -1 else if n == 0 then 0 else 1

quot, rem :: Integral a => a -> a -> a
quot m n = signum m * signum n * (abs m `div` abs n)
rem m n = m - n * quot m n

divMod, quotRem :: Integral a => a -> a -> (a, a)
divMod m n = (div m n, mod m n)
quotRem m n = (quot m n, rem m n)

even, odd :: Integral a => a -> Bool
even n = n `mod` 2 == 0
odd n = not (even n)

(^) :: (Num a, Integral b) => a -> b -> a
x ^ n | n < 0     = error "negative exponent"
      | n == 0    = 1
      | otherwise = x * x ^ (n - 1)

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral n = fromInt (toInt n)

-- Enumerations

fromEnum :: Enum a => a -> Int
toEnum :: Enum a => Int -> a
succ, pred :: Enum a => a -> a
enumFrom :: Enum a => a -> [a]
enumFromTo, enumFromThen :: Enum a => a -> a -> [a]
enumFromThenTo :: Enum a => a -> a -> a -> [a]
minBound, maxBound :: Bounded a => a
fromEnum, toEnum, succ, pred, enumFrom, enumFromTo, enumFromThen, enumFromThenTo external
minBound, maxBound external

succ'Int, pred'Int :: Int -> Int
succ'Int n = n + 1
pred'Int n = n - 1

enumFrom'Int :: Int -> [Int]
enumFrom'Int n = n : enumFrom'Int (n + 1)

enumFromTo'Int, enumFromThen'Int :: Int -> Int -> [Int]
enumFromTo'Int n limit = if limit < n then [] else n : enumFromTo'Int (n + 1) limit
enumFromThen'Int n next = stepping (next - n) n
  where stepping step m = m : stepping step (m + step)

enumFromThenTo'Int :: Int -> Int -> Int -> [Int]
enumFromThenTo'Int n next limit =
  takeWhile (\m -> if n <= next then m <= limit else limit <= m) (enumFromThen'Int n next)

succ'Derived, pred'Derived :: Enum a => a -> a
succ'Derived x = toEnum (fromEnum x + 1)
pred'Derived x = toEnum (fromEnum x - 1)

first', last' :: Enum a => a
first', last' external

enumFrom'Derived :: Enum a => a -> [a]
enumFrom'Derived x = enumFromTo x last'

enumFromThen'Derived :: Enum a => a -> a -> [a]
enumFromThen'Derived x y =
  enumFromThenTo x y (if fromEnum x <= fromEnum y then last' else first')

enumFromTo'Derived :: Enum a => a -> a -> [a]
enumFromTo'Derived x y = map toEnum [fromEnum x .. fromEnum y]

enumFromThenTo'Derived :: Enum a => a -> a -> a -> [a]
enumFromThenTo'Derived x y z = map toEnum [fromEnum x, fromEnum y .. fromEnum z]

-- Lists

head, last :: [a] -> a
head (x:_) = x
last [x]      = x
last (_:y:ys) = last (y:ys)

tail, init, reverse :: [a] -> [a]
tail (_:xs) = xs
init [_]      = []
init (x:y:ys) = x : init (y:ys)
reverse []     = []
reverse (x:xs) = reverse xs ++ [x]

null :: [a] -> Bool
null []    = True
null (_:_) = False

(++) :: [a] -> [a] -> [a]
[]     ++ ys = ys
(x:xs) ++ ys = x : xs ++ ys

length :: [a] -> Int
length []     = 0
length (_:xs) = 1 + length xs

(!!) :: [a] -> Int -> a
(x:xs) !! n | n == 0 = x
            | n > 0  = xs !! (n - 1)

map :: (a -> b) -> [a] -> [b]
map _ []     = []
map f (x:xs) = f x : map f xs

filter, takeWhile, dropWhile :: (a -> Bool) -> [a] -> [a]
filter _ []     = []
filter p (x:xs) = if p x then x : filter p xs else filter p xs
takeWhile _ []     = []
takeWhile p (x:xs) = if p x then x : takeWhile p xs else []
dropWhile _ []     = []
dropWhile p (x:xs) = if p x then dropWhile p xs else x : xs

span, break :: (a -> Bool) -> [a] -> ([a], [a])
span _ []     = ([], [])
span p (x:xs) = if p x then (x : fst rest, snd rest) else ([], x : xs)
  where rest = span p xs
break p xs = span (\x -> not (p x)) xs

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr _ z []     = z
foldr f z (x:xs) = f x (foldr f z xs)

foldl :: (b -> a -> b) -> b -> [a] -> b
foldl _ z []     = z
foldl f z (x:xs) = foldl f (f z x) xs

foldr1, foldl1 :: (a -> a -> a) -> [a] -> a
foldr1 _ [x]      = x
foldr1 f (x:y:ys) = f x (foldr1 f (y:ys))
foldl1 f (x:xs) = foldl f x xs

concat :: [[a]] -> [a]
concat []       = []
concat (xs:xss) = xs ++ concat xss

concatMap :: (a -> [b]) -> [a] -> [b]
concatMap _ []     = []
concatMap f (x:xs) = f x ++ concatMap f xs

and, or :: [Bool] -> Bool
and []     = True
and (b:bs) = b && and bs
or []     = False
or (b:bs) = b || or bs

all, any :: (a -> Bool) -> [a] -> Bool
all _ []     = True
all p (x:xs) = p x && all p xs
any _ []     = False
any p (x:xs) = p x || any p xs

elem, notElem :: Eq a => a -> [a] -> Bool
elem _ []     = False
elem x (y:ys) = x == y || elem x ys
notElem x ys = not (elem x ys)

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _   []             = Nothing
lookup key ((k, v):pairs) = if key == k then Just v else lookup key pairs

sum, product, sum'Flat, product'Flat :: Num a => [a] -> a
sum xs = foldl (+) 0 xs
product xs = foldl (*) 1 xs
sum'Flat []     = 0
sum'Flat (x:xs) = x + sum'Flat xs
product'Flat []     = 1
product'Flat (x:xs) = x * product'Flat xs

minimum, maximum :: Ord a => [a] -> a
minimum xs = foldl1 min xs
maximum xs = foldl1 max xs

take, drop :: Int -> [a] -> [a]
take n xs = if n <= 0 then [] else case xs of []   -> []
                                              y:ys -> y : take (n - 1) ys
drop n xs = if n <= 0 then xs else case xs of []   -> []
                                              _:ys -> drop (n - 1) ys

splitAt :: Int -> [a] -> ([a], [a])
splitAt n xs
  | n <= 0    = ([], xs)
  | otherwise = case xs of []   -> ([], [])
                           y:ys -> let rest = splitAt (n - 1) ys in (y : fst rest, snd rest)

repeat :: a -> [a]
repeat x = x : repeat x

replicate :: Int -> a -> [a]
replicate n x = if n <= 0 then [] else x : replicate (n - 1) x

iterate :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)

zip :: [a] -> [b] -> [(a, b)]
zip []     _      = []
zip (_:_)  []     = []
zip (x:xs) (y:ys) = (x, y) : zip xs ys

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith _ []     _      = []
zipWith _ (_:_)  []     = []
zipWith f (x:xs) (y:ys) = f x y : zipWith f xs ys

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 xs ys zs = zipWith3 (\x y z -> (x, y, z)) xs ys zs

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f xs ys zs = zipWith (\g z -> g z) (zipWith f xs ys) zs

unzip :: [(a, b)] -> ([a], [b])
unzip []             = ([], [])
unzip ((x, y):pairs) = let rest = unzip pairs in (x : fst rest, y : snd rest)

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 []                  = ([], [], [])
unzip3 ((x, y, z):triples) = let (xs, ys, zs) = unzip3 triples in (x : xs, y : ys, z : zs)

-- Outside the subset

show, shows, showsPrec, showList, showChar, showString, showParen, showTuple external
read, reads, readsPrec, readList, readParen, lex, lines, unlines, words, unwords external
ord, chr, isUpper, isLower, isAlpha, isDigit, isAlphaNum, isSpace external
isBinDigit, isOctDigit, isHexDigit external
putChar, putStr, putStrLn, print, getChar, getLine, readFile, writeFile, appendFile external
ioError, userError, catch, doSolve external
return, pure, fail, (>>=), (>>), (=<<), fmap, (<$>), (<$), (<*>), (<*), (*>), (<|>) external
empty, some, many, ap, liftA2, liftM2, sequence, sequence_, mapM, mapM_, when, unless external
mempty, mappend, mconcat external
($#), ($##), groundNormalForm, ensureNotFree, ensureSpine external
apply, cond, constrEq, eqString, (=:<<=) external
recip, fromFloat, toFloat, realToFrac, truncate, round, ceiling, floor, properFraction external
pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan external
sinh, cosh, tanh, asinh, acosh, atanh external
