-- The common Prelude. An external operation is either known to the front end or unsupported.
-- The method m is m'Int at Int, and m'Derived at a type that derives the class.
-- Where no instance is hand-written, f is f'Plain, and on lists of numbers or constants it is
-- f'Flat. These have the same meaning there, and are easier to reason about.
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
external data Float
  deriving (Eq, Ord, Enum, Num, Real, Fractional, RealFrac, Floating, Show, Read)
external data IO a
external data IOError deriving (Eq, Show)

newtype Char = Char' Int deriving (Eq, Ord)

data Bool = False | True deriving (Eq, Ord, Enum, Bounded, Show, Read)
data Ordering = LT | EQ | GT deriving (Eq, Ord, Enum, Bounded, Show, Read)
data Maybe a = Nothing | Just a deriving (Eq, Ord, Show, Read)
data Either a b = Left a | Right b deriving (Eq, Ord, Show, Read)

type String = [Char]
type FilePath = String
type ShowS = String -> String
type ReadS a = String -> [(a, String)]
type Success = Bool
type DET a = a

-- Marks for the front end, which no type has to declare.
class Strict' a
class Testable' a

-- Choice, failure and constraints

class Data a where
  (===)  :: a -> a -> Bool
  aValue :: a

(?) :: a -> a -> a
failed :: a
error :: String -> a
(=:=), (=:<=), (/==) :: Data a => a -> a -> Bool
(?), failed, error, (=:=), (=:<=), (/==) external

unknown :: Data a => a
unknown = x where x free

aValue'Int, positive' :: Int
aValue'Int = 0 ? positive' ? negate positive'
positive' = 1 ? 2 * positive' + (0 ? 1)

aValue'Char :: Char
aValue'Char = anyOf [minBound ..]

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

-- These wait for free variables, with which seq and $!! are outside the subset.
($#), ($##) :: Strict' a => (a -> b) -> a -> b
f $# x = f $! x
f $## x = f $!! x

groundNormalForm, ensureNotFree :: Strict' a => a -> a
groundNormalForm x = normalForm x
ensureNotFree x = x `seq` x

ensureSpine :: Strict' a => [a] -> [a]
ensureSpine xs = case ensureNotFree xs of { [] -> []; y:ys -> y : ensureSpine ys }

apply :: (a -> b) -> a -> b
apply f x = f x

cond :: Bool -> a -> a
cond c x = c &> x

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
otherwise external

class Eq a where
  (==), (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)

class Eq a => Ord a where
  (<), (<=), (>), (>=) :: a -> a -> Bool
  compare :: a -> a -> Ordering
  min, max :: a -> a -> a
  x <  y = x <= y && x /= y
  x <= y = compare x y == EQ || compare x y == LT
  x >  y = not (x <= y)
  x >= y = y <= x
  compare x y = if x == y then EQ else if x <= y then LT else GT
  min x y = if x <= y then x else y
  max x y = if x >= y then x else y

max'Plain :: Ord a => a -> a -> a
max'Plain x y = if y <= x then x else y

atMost'List :: Ord a => [a] -> [a] -> Bool
atMost'List []     ys = case ys of { [] -> True; _:_ -> True }
atMost'List (x:xs) ys = case ys of []   -> False
                                   z:zs -> if x == z then atMost'List xs zs else x < z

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

-- Numbers

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInt :: Int -> a
  x - y = x + negate y
  negate x = 0 - x

class (Num a, Ord a) => Real a where
  toFloat :: a -> Float

class (Real a, Enum a) => Integral a where
  div, mod, quot, rem :: a -> a -> a
  divMod, quotRem :: a -> a -> (a, a)
  toInt :: a -> Int
  div m n = fst (divMod m n)
  mod m n = snd (divMod m n)
  quot m n = fst (quotRem m n)
  rem m n = snd (quotRem m n)

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromFloat :: Float -> a
  x / y = x * recip y
  recip x = 1.0 / x

abs'Int, signum'Int :: Int -> Int
abs'Int n = if n < 0 then negate n else n
signum'Int n = if n < 0 then -1 else if n == 0 then 0 else 1

quot'Plain, rem'Plain :: Integral a => a -> a -> a
quot'Plain m n = signum m * signum n * (abs m `div` abs n)
rem'Plain m n = m - n * quot m n

divMod'Plain, quotRem'Plain :: Integral a => a -> a -> (a, a)
divMod'Plain m n = (div m n, mod m n)
quotRem'Plain m n = (quot m n, rem m n)

even, even'Plain, odd :: Integral a => a -> Bool
even n = rem n 2 == 0
even'Plain n = n `mod` 2 == 0
odd n = not (even n)

-- By squaring. The factors of the odd exponents are gathered on the right.
(^), power'Plain :: (Num a, Integral b) => a -> b -> a
x ^ n = if n < 0 then error "negative exponent" else if n == 0 then 1 else squaring x n Nothing
  where
    squaring y m gathered
      | even m    = squaring (y * y) (quot m 2) gathered
      | m == 1    = times y gathered
      | otherwise = squaring (y * y) (quot m 2) (Just (times y gathered))
    times y gathered = maybe y (y *) gathered
power'Plain x n | n < 0     = error "negative exponent"
                | n == 0    = 1
                | otherwise = x * x ^ (n - 1)

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral n = fromInt (toInt n)

-- Enumerations

class Enum a where
  fromEnum :: a -> Int
  toEnum :: Int -> a
  succ, pred :: a -> a
  enumFrom :: a -> [a]
  enumFromTo, enumFromThen :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = succ'Derived x
  pred x = pred'Derived x
  enumFrom x = map toEnum (enumFrom (fromEnum x))
  enumFromThen x y = map toEnum (enumFromThen (fromEnum x) (fromEnum y))
  enumFromTo x y = enumFromTo'Derived x y
  enumFromThenTo x y z = enumFromThenTo'Derived x y z

class Bounded a where
  minBound, maxBound :: a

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

elem, notElem, notElem'Plain :: Eq a => a -> [a] -> Bool
elem _ []     = False
elem x (y:ys) = x == y || elem x ys
notElem x ys = all (x /=) ys
notElem'Plain x ys = not (elem x ys)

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

-- Monoids

class Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mconcat xs = foldr mappend mempty xs

instance Monoid [a] where
  mempty = []
  mappend xs ys = xs ++ ys
  mconcat xss = concat xss

instance Monoid Ordering where
  mempty = EQ
  mappend first second = case first of { LT -> LT; EQ -> second; GT -> GT }

instance Monoid a => Monoid (Maybe a) where
  mempty = Nothing
  mappend m n = case (m, n) of (Nothing, _)      -> n
                               (Just _, Nothing) -> m
                               (Just x, Just y)  -> Just (mappend x y)

instance Monoid b => Monoid (a -> b) where
  mempty _ = mempty
  mappend f g x = mappend (f x) (g x)

instance Monoid () where
  mempty = ()
  mappend _ _ = ()
  mconcat _ = ()

instance (Monoid a, Monoid b) => Monoid (a, b) where
  mempty = (mempty, mempty)
  mappend (a, b) (x, y) = (mappend a x, mappend b y)

instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where
  mempty = (mempty, mempty, mempty)
  mappend (a, b, c) (x, y, z) = (mappend a x, mappend b y, mappend c z)

instance (Monoid a, Monoid b, Monoid c, Monoid d) => Monoid (a, b, c, d) where
  mempty = (mempty, mempty, mempty, mempty)
  mappend (a, b, c, d) (w, x, y, z) = (mappend a w, mappend b x, mappend c y, mappend d z)

instance (Monoid a, Monoid b, Monoid c, Monoid d, Monoid e) => Monoid (a, b, c, d, e) where
  mempty = (mempty, mempty, mempty, mempty, mempty)
  mappend (a, b, c, d, e) (v, w, x, y, z) =
    (mappend a v, mappend b w, mappend c x, mappend d y, mappend e z)

-- Functors and monads

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  x <$ m = fmap (const x) m

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  (<*) :: f a -> f b -> f a
  (*>) :: f a -> f b -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  m <*> n = liftA2 id m n
  m <* n = liftA2 const m n
  m *> n = (id <$ m) <*> n
  liftA2 f m n = fmap f m <*> n

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  some m = some' m
  many m = many' m

some', many' :: Alternative f => f a -> f [a]
some' m = fmap (:) m <*> many' m
many' m = some' m <|> pure []

class Applicative m => Monad m where
  return :: a -> m a
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return x = pure x
  m >> n = m >>= const n

class Monad m => MonadFail m where
  fail :: String -> m a

(<$>) :: Functor f => (a -> b) -> f a -> f b
f <$> m = fmap f m

(=<<) :: Monad m => (a -> m b) -> m a -> m b
f =<< m = m >>= f

ap :: Monad m => m (a -> b) -> m a -> m b
ap m n = m >>= \f -> n >>= \x -> return (f x)

liftM2 :: Monad m => (a -> b -> c) -> m a -> m b -> m c
liftM2 f m n = m >>= \x -> n >>= \y -> return (f x y)

sequence :: Monad m => [m a] -> m [a]
sequence []     = return []
sequence (m:ms) = m >>= \x -> sequence ms >>= \xs -> return (x : xs)

sequence_ :: Monad m => [m a] -> m ()
sequence_ []     = return ()
sequence_ (m:ms) = m >> sequence_ ms

mapM :: Monad m => (a -> m b) -> [a] -> m [b]
mapM f xs = sequence (map f xs)

mapM_ :: Monad m => (a -> m b) -> [a] -> m ()
mapM_ f xs = sequence_ (map f xs)

when, unless :: Applicative f => Bool -> f () -> f ()
when condition m = if condition then m else pure ()
unless condition m = if condition then pure () else m

instance Functor [] where
  fmap f xs = map f xs

instance Applicative [] where
  pure x = [x]
  fs <*> xs = concatMap (\f -> map f xs) fs
  xs *> ys = concatMap (const ys) xs
  liftA2 f xs ys = concatMap (\x -> map (\y -> f x y) ys) xs

instance Alternative [] where
  empty = []
  xs <|> ys = xs ++ ys

instance Monad [] where
  xs >>= f = concatMap f xs

instance MonadFail [] where
  fail _ = []

instance Functor Maybe where
  fmap f m = case m of { Nothing -> Nothing; Just x -> Just (f x) }

instance Applicative Maybe where
  pure x = Just x
  m <*> n = case m of { Nothing -> Nothing; Just f -> fmap f n }
  m *> n = case m of { Nothing -> Nothing; Just _ -> n }
  liftA2 f m n = case (m, n) of { (Just x, Just y) -> Just (f x y); _ -> Nothing }

instance Alternative Maybe where
  empty = Nothing
  m <|> n = case m of { Nothing -> n; Just x -> Just x }

instance Monad Maybe where
  m >>= f = case m of { Nothing -> Nothing; Just x -> f x }

instance MonadFail Maybe where
  fail _ = Nothing

instance Functor (Either e) where
  fmap f m = case m of { Left e -> Left e; Right x -> Right (f x) }

instance Applicative (Either e) where
  pure x = Right x
  m <*> n = case m of { Left e -> Left e; Right f -> fmap f n }

instance Monad (Either e) where
  m >>= f = case m of { Left e -> Left e; Right x -> f x }

instance Functor ((->) r) where
  fmap f g r = f (g r)

instance Applicative ((->) r) where
  pure x _ = x
  (f <*> g) r = f r (g r)
  liftA2 f g h r = f (g r) (h r)

instance Monad ((->) r) where
  (g >>= f) r = f (g r) r

-- Characters

ord :: Char -> Int
ord (Char' n) = n

chr :: Int -> Char
chr n = if n < 0 then minBound else if n > 0x10FFFF then maxBound else Char' n

isUnicode' :: Char -> Bool
isUnicode' c = '\0' <= c && c <= '\x10FFFF'

instance Bounded Char where
  minBound = '\0'
  maxBound = '\x10FFFF'

instance Enum Char where
  fromEnum c = ord c
  toEnum n = chr n
  succ c | c < maxBound = Char' (ord c + 1)
  pred c | c > minBound = Char' (ord c - 1)
  enumFrom c = enumFromTo c maxBound
  enumFromThen c d = enumFromThenTo c d (if c <= d then maxBound else minBound)

isUpper, isLower, isAlpha, isAlphaNum, isSpace :: Char -> Bool
isUpper c = 'A' <= c && c <= 'Z'
isLower c = 'a' <= c && c <= 'z'
isAlpha c = isUpper c || isLower c
isAlphaNum c = isAlpha c || isDigit c
isSpace c = ('\t' <= c && c <= '\r') || c == ' '
            || (c > '~' && c `elem` "\160\5760\6158\8192\8239\8287\12288")

isDigit, isBinDigit, isOctDigit, isHexDigit :: Char -> Bool
isDigit c = '0' <= c && c <= '9'
isBinDigit c = '0' <= c && c <= '1'
isOctDigit c = '0' <= c && c <= '7'
isHexDigit c = isDigit c || ('A' <= c && c <= 'F') || ('a' <= c && c <= 'f')

lines, words :: String -> [String]
lines []     = []
lines (c:cs) = fst parts : lines (drop 1 (snd parts))
  where parts = break (== '\n') (c:cs)
words []     = []
words (c:cs) = if isSpace c then words cs else (c : fst parts) : words (snd parts)
  where parts = break isSpace cs

unlines, unwords :: [String] -> String
unlines []     = []
unlines (l:ls) = l ++ '\n' : unlines ls
unwords []       = []
unwords [w]      = w
unwords (w:v:ws) = w ++ ' ' : unwords (v:ws)

eqString :: String -> String -> Bool
eqString s t = s == t

-- Showing

class Show a where
  show :: a -> String
  showsPrec :: Int -> a -> ShowS
  showList :: [a] -> ShowS
  show x = showsPrec 0 x ""
  showsPrec _ x s = show x ++ s
  showList xs s = case xs of []   -> '[' : ']' : s
                             y:ys -> '[' : showsPrec 0 y (showRest' ys s)

showRest' :: Show a => [a] -> ShowS
showRest' []     s = ']' : s
showRest' (x:xs) s = ',' : showsPrec 0 x (showRest' xs s)

shows :: Show a => a -> ShowS
shows x s = showsPrec 0 x s

showChar :: Char -> ShowS
showChar c s = c : s

showString :: String -> ShowS
showString t s = t ++ s

showParen :: Bool -> ShowS -> ShowS
showParen needed inside s = if needed then '(' : inside (')' : s) else inside s

bracket' :: Bool -> Char -> ShowS
bracket' needed c s = if needed then c : s else s

showTuple :: [ShowS] -> ShowS
showTuple parts s = '(' : commas parts
  where commas [p]      = p (')' : s)
        commas (p:q:ps) = p (',' : commas (q:ps))

instance Show a => Show [a] where
  showsPrec _ xs s = showList xs s

instance Show Int where
  showsPrec d n s
    | n < 0     = bracket' (d > 6) '(' ('-' : digits' (negate n) (bracket' (d > 6) ')' s))
    | otherwise = digits' n s

digits' :: Int -> ShowS
digits' n s = if n < 10 then Char' (48 + n) : s
                        else digits' (n `div` 10) (Char' (48 + n `mod` 10) : s)

-- Nothing is shown of a character or a string before all of it has been evaluated.
instance Show Char where
  showsPrec _ c s | c == '\'' = "'\\''" ++ s
                  | c == '"'  = "'\"'" ++ s
                  | otherwise = '\'' : escaped' c ('\'' : s)
  showList cs s = if all isUnicode' cs then '"' : foldr escaped' ('"' : s) cs else s

escaped' :: Char -> ShowS
escaped' c s | c == '"' || c == '\\'  = '\\' : c : s
             | '\a' <= c && c <= '\r' = '\\' : letters' !! (ord c - 7) : s
             | c < '\a'               = '\\' : '0' : digits' (ord c) s
             | c < ' ' || c > '~'     = '\\' : digits' (ord c) s
             | otherwise              = c : s

-- The escapes for the codes from 7 on.
letters' :: String
letters' = "abtnvfr"

-- Reading

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readList s = elements' s

elements' :: Read a => ReadS [a]
elements' = readParen False (\s -> concatMap first (after' "[" s))
  where first s = end s ++ item s
        later s = end s ++ concatMap item (after' "," s)
        item s  = [(x : xs, u) | (x, t) <- reads s, (xs, u) <- later t]
        end s   = [([], t) | t <- after' "]" s]

reads :: Read a => ReadS a
reads s = readsPrec 0 s

read :: Read a => String -> a
read s = case [x | (x, t) <- reads s, ([], []) <- lex t] of [only] -> only

readParen :: Bool -> ReadS a -> ReadS a
readParen needed inside s = if needed then bracketed else inside s ++ bracketed
  where bracketed = [(x, v) | t <- after' "(" s, (x, u) <- readParen False inside t, v <- after' ")" u]

after' :: String -> String -> [String]
after' token s = [t | (found, t) <- lex s, found == token]

-- A derived instance is made of these three.
start' :: a -> ReadS a
start' x s = [(x, s)]

token' :: ReadS a -> String -> ReadS a
token' before token s = [(x, u) | (x, t) <- before s, u <- after' token t]

field' :: ReadS (a -> b) -> ReadS a -> ReadS b
field' before field s = [(f x, u) | (f, t) <- before s, (x, u) <- field t]

instance Read a => Read [a] where
  readsPrec _ s = readList s

instance Read Int where
  readsPrec _ = readParen False signed
    where signed s  = natural s ++ [(negate n, u) | t <- after' "-" s, (n, u) <- natural t]
          natural s = [(number' (d:ds), t) | (d:ds, t) <- lex s, all isDigit (d:ds)]

number' :: String -> Int
number' ds = foldl (\n d -> 10 * n + ord d - 48) 0 ds

instance Read Char where
  readsPrec _ = readParen False (\s -> [(c, t) | ('\'' : cs, t) <- lex s, [c] <- unescaped' cs])
  readList s = readParen False (\r -> [(ds, t) | ('"' : cs, t) <- lex r, ds <- unescaped' cs]) s
               ++ elements' s

-- The characters of a literal after its opening mark.
unescaped' :: String -> [String]
unescaped' s = case s of
  [_] -> [[]]
  '\\' : c : cs
    | isDigit c        -> let code = span isDigit (c:cs) in next (coded (fst code)) (snd code)
    | c `elem` "\"'\\" -> next c cs
    | otherwise        -> case lookup c (zip letters' ['\a' ..]) of
                            Just d  -> next d cs
                            Nothing -> error "only the escapes that show writes are read"
  c : cs -> next c cs
  where next c cs = map (c :) (unescaped' cs)
        coded ds  = if number' ds > 0x10FFFF then error "no such character" else Char' (number' ds)

lex :: ReadS String
lex []     = [([], [])]
lex (c:cs)
  | isAlpha c             = before' [c] [span (\d -> isAlphaNum d || d == '_' || d == '\'') cs]
  | isDigit c             = [span isDigit (c:cs)] `andThen'` fraction
  | isSpace c             = lex cs
  | c == '\''             = [(c : item ++ [c], t) | (item, '\'' : t) <- lexItem' cs, item /= [c]]
  | c == '"'              = before' [c] (string cs)
  | c `elem` "()[]{},;_`" = [([c], cs)]
  | isSymbol c            = before' [c] [span isSymbol cs]
  | otherwise             = []
  where
    isSymbol d = d `elem` "~!@#$%^&*+-=<>?./|\\:"
    string s = case s of
      '"' : t                  -> [("\"", t)]
      '\\' : '&' : t           -> before' "\\&" (string t)
      '\\' : d : t | isSpace d -> concat [before' "\\&" (string u) | '\\' : u <- [dropWhile isSpace t]]
      _                        -> lexItem' s `andThen'` string
    fraction s = case s of
      '.' : d : t | isDigit d -> before' "." (numeral (d:t)) `andThen'` exponent
      _                       -> exponent s
    exponent s = case s of
      e : t | e == 'e' || e == 'E' -> before' [e] (signed t ++ numeral t)
      _                            -> [([], s)]
    signed s  = concat [before' [sign] (numeral t) | sign : t <- [s], sign == '+' || sign == '-']
    numeral s = filter (not . null . fst) [span isDigit s]

-- One character of a literal, as it is written.
lexItem' :: ReadS String
lexItem' []     = []
lexItem' (c:cs) = if c == '\\' then before' [c] (escape cs) else [([c], cs)]
  where
    escape []     = []
    escape (d:ds) | d `elem` letters' ++ "\"'\\" = [([d], ds)]
                  | d == '^'  = [([d, e], t) | e : t <- [ds], '@' <= e && e <= '_']
                  | d == 'o'  = before' [d] [span isOctDigit ds]
                  | d == 'x'  = before' [d] [span isHexDigit ds]
                  | isDigit d = [span isDigit (d:ds)]
                  | isUpper d = [span (\e -> isUpper e || isDigit e) (d:ds)]
                  | otherwise = []

before' :: String -> [(String, String)] -> [(String, String)]
before' start tokens = [(start ++ token, t) | (token, t) <- tokens]

andThen' :: [(String, String)] -> ReadS String -> [(String, String)]
andThen' tokens next = concat [before' token (next t) | (token, t) <- tokens]

-- Outside the subset

instance Functor IO
instance Applicative IO
instance Alternative IO
instance Monad IO
instance MonadFail IO
instance Monoid a => Monoid (IO a)

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b

class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  (**), logBase :: a -> a -> a

putChar, putStr, putStrLn, print, getChar, getLine, readFile, writeFile, appendFile external
ioError, userError, catch, doSolve, realToFrac external
constrEq, (=:<<=) external
