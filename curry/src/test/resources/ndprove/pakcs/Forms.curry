{-# LANGUAGE CPP, MultiParamTypeClasses, FunctionalDependencies, FlexibleInstances #-}
{-# OPTIONS_FRONTEND --case-mode=free #-}
-- The rarer forms of declarations, patterns and literals.
import Control.Monad
import Test.Prop

#define LEVEL 2
#if LEVEL < 2
system = 0
#elif defined(__PAKCS__)
#if __PAKCS__ >= 310
system = 1
#endif
#else
system = 2
#endif

-- expect: true
conditionals = system -=- (1 :: Int)

-- Constructors are known by their declarations, not by their spelling.

data Switch = on | off | Switch % Switch deriving (Eq, Show)

turned :: Switch -> Switch
turned on      = off
turned (X % Y) = Y % X

(:/) :: Int -> Int -> Int
feet :/ inches = 12 * feet + inches

turned off = on

sides :: Switch -> (Switch, Switch)
sides s = (b, a) where a % b = s

-- expect: true
lowerCaseConstructor = map turned [on, off, on % off] -=- [off, on, off % on]
-- expect: true
colonFunction = 2 :/ 1 -=- 25
-- expect: true
localPattern = sides (on % off) -=- (off, on)

type Checked = Either Bool

paired :: (->) a ((,) a (Checked a))
paired x = (x, pure x)

-- expect: true
prefixTypes = paired () -=- ((), Right ())

-- As-patterns

someJust :: [Maybe Int] -> (Maybe Int, Int)
someJust (_ ++ [m@(Just n)] ++ _) = (m, n)

same :: Maybe Bool -> Maybe Bool -> Bool
same m@(Just _) m@(Just b) = b

-- expect: true
asInFunctional = someJust [Just 1, Nothing, Just 2] <~~> ((Just 1, 1) ? (Just 2, 2))
-- expect: true
repeatedAs = same (Just True ? Just False) (Just False) -=- False

-- Literals

-- expect: true
escapes = map ord "\65\&1\x41\o101\^A\SOH\SO\&H\DEL\SP\
                  \\"'" -=- [65, 49, 65, 65, 1, 1, 14, 72, 127, 32, 34, 39]
-- expect: true
quotes = map ord [''', '\'', '"'] -=- [39, 39, 34]
-- expect: true
keywordInString = keywords -=- "where}"

keywords :: String
keywords = let { s = "where"; t = "}" } in s ++ t

suffix :: String -> String
suffix (_ ++ "." ++ s) = s

-- expect: true
stringInFunctional = suffix "a.b.c" <~~> ("b.c" ? "c")

-- Classes

class Coin a where
  coin :: a
  coins :: (a, a)
  coins = (coin, coin)

instance Coin Bool where
  coin = False ? True

twice :: Coin a => (a, a)
twice = (x, x) where x = coin

-- expect: true
methodChoosesAfresh = (coins :: (Bool, Bool)) # 4
-- expect: true
localSharesMethod = (twice :: (Bool, Bool)) # 2

class Container c e | c -> e where
  nothing :: c
  put :: e -> c -> c

instance Container [a] a where
  nothing = []
  put = (:)

class Next a b | a -> b where
  next :: a -> b

instance Next () Int where
  next _ = 1

instance Next Int Bool where
  next n = n > 0

afterNext :: (Next a b, Next b c) => a -> c
afterNext x = next (next x)

class Named a where
  name :: a -> String

instance Named [Char] where
  name s = s

instance Named [Bool] where
  name _ = "truths"

-- expect: true
twoParameters = put True nothing -=- [True]
-- expect: true
dependencyDecides = always (afterNext ())
-- expect: true
flexibleInstances = name "a" ++ name [True] -=- "atruths"

data Parity = Parity Int deriving Show

instance Eq Parity where
  Parity m == Parity n = even (m - n)

data AtMost = AtMost Int deriving Show

instance Eq AtMost where
  AtMost m == AtMost n = m <= n

-- expect: true
equalByInstance = [Parity 1] -=- [Parity 3]
-- expect: false
identicalIgnoresInstance = always (Parity 1 === Parity 3)
-- expect: true
unificationIgnoresInstance = failing (Parity 1 =:= Parity 3)
-- expect: true
sameSetByInstance = Parity 1 <~> Parity 3
-- expect: true
equalGoesRight = AtMost 1 -=- AtMost 2
-- expect: false
subsetGoesLeft = AtMost 1 <~ (AtMost 2 ? AtMost 3)
-- expect: true
supersetGoesRight = (AtMost 1 ? AtMost 3) ~> AtMost 2
-- expect: false
sameMultisetGoesBothWays = AtMost 1 <~~> AtMost 2
-- expect: true
sameMultisetOtherWay = AtMost 2 <~~> AtMost 1

-- Functions that no probe can take, since they are outside the subset together with choices.

-- expect: true
foreverStops = forever Nothing -=- (Nothing :: Maybe ())
-- expect: true
headNormalForm = (const 1 $# (failed : []), ensureNotFree 2, apply id 3, cond True 4) -=- (1, 2, 3, 4 :: Int)
-- expect: true
groundForm = failing ((const () $## [failed :: Int]) ? const () $! groundNormalForm [failed :: Int])
-- expect: true
spineIsLazy = head (ensureSpine (True : failed)) -=- True
