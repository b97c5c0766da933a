-- Where Curry is not Haskell, or not what its report suggests.
import Data.Function
import Data.List
import Data.Nat
import Test.Prop

-- A local name has a fixity of its own. A top-level one keeps that of the import it shadows.

(<>), rem :: Int -> Int -> Int
x <> y = x - y
rem x y = x - y

infixr 4 +++
(+++) :: [Int] -> Int -> Int
(x : _) +++ y = x + y

-- expect: true
ownOperator = 5 <> 2 <> 1 -=- 2
-- expect: true
powerGroupsLeft = 2 ^ 3 ^ 2 -=- (64 :: Int)
-- expect: true
powerBindsTightest = 2 ^ 1 `max` 3 -=- (3 :: Int)
-- expect: true
minusBeforePower = - 2 ^ 2 -=- (-4 :: Int)
-- expect: true
shadowedAtTheTop = 2 * 5 `rem` 3 -=- 7
-- expect: true
shadowedOwnQualified = 2 * 5 `Corners.rem` 3 -=- 4
-- expect: true
shadowedQualified = 2 * 5 `Prelude.rem` 3 -=- (1 :: Int)
-- expect: true
shadowedLocally = (let a + b = a - b in 2 * 5 + 3) -=- (4 :: Int)
-- expect: true
shadowedByAParameter = (\div -> 2 * 5 `div` 3) (-) -=- (4 :: Int)
-- expect: true
localFixity = (let { infixr 5 <>; a <> b = a - b } in 5 <> 2 <> 1) -=- (4 :: Int)
-- expect: true
infixRule = [1] +++ 2 -=- 3

-- The constructor of a newtype is no part of a value.

newtype Tag = Tag { tagged :: Bool } deriving (Eq, Show)
newtype Outer = Outer Tag deriving (Eq, Show)

isTag, isOn, same :: Tag -> Bool
isTag (Tag _) = True
isOn (Tag True) = True
same (Tag (id _)) = True

wrap :: Bool -> Tag
wrap b = Tag b

isWrapped :: Tag -> Bool
isWrapped (wrap _) = True

-- expect: true
matchIgnoresFailure = isTag failed -=- True
-- expect: true
matchIgnoresChoice = isTag (Tag True ? Tag False) -=- True
-- expect: true
matchInsideForces = failing (isOn failed)
-- expect: true
matchNested = (case failed of Outer (Tag _) -> True) -=- True
-- expect: true
matchAroundCall = same failed -=- True
-- expect: true
matchInsideCall = isWrapped failed -=- True
-- expect: true
updateIgnoresFailure = tagged ((failed :: Tag) { tagged = True }) -=- True
-- expect: false
constructorIsAHead = successful (Tag failed `seq` True)

-- A variable that a functional pattern repeats is unified strictly.

link :: a -> a -> (a, a)
link a b = (a, b)

twin :: a -> (a, a)
twin a = (a, a)

agree, agreeInside :: (Maybe Bool, Maybe Bool) -> Bool
agree (link v v) = True
agreeInside (twin v) = True

member :: Bool -> [Bool] -> Bool
member b (_ ++ [b] ++ _) = True

anyMember :: [Bool] -> Bool
anyMember bs = member b bs where b free

final :: [Bool] -> Bool
final (_ ++ [b]) = b

-- expect: false
freeAndFailed = successful (agree (unknown, failed))
-- expect: false
freeAndFailedInside = successful (agree (Just unknown, Just failed))
-- expect: false
repeatedByTheCall = successful (agreeInside (unknown, Just failed))
-- expect: false
repeatedAcrossArguments = successful (member unknown [failed])
-- expect: false
repeatedAcrossByName = successful (anyMember [failed])
-- expect: true
freeAndChoice = agree (unknown, Nothing ? Just True) <~~> (True ? True)
-- expect: true
othersStayLazy = final [failed, True] -=- True

-- The library

data Light = Red | Amber | Green deriving (Eq, Ord, Show, Enum, Bounded)

selfEqual :: Bool -> Bool
selfEqual b = b =:= b

-- expect: true
aValueChooses = selfEqual aValue <~~> (True ? True)
-- expect: true
unknownIsOneVariable = selfEqual unknown -=- True
-- expect: true
nothingAfterGreen = failing (succ Green)
-- expect: false
boolBounds = always (minBound <= False)
-- expect: true
ownBounds = [minBound .. maxBound] -=- [Red, Amber, Green]
-- expect: true
orderingsFrom = [EQ ..] -=- [EQ, GT]
-- expect: true
units = [() ..] -=- [()]
-- expect: false
conjunctionIsFalse = successful (True & False)
-- expect: true
sortByMerges = sortBy (\m n -> n `mod` m == 0) [2, 3, 4] -=- [4, 3, 2 :: Int]
-- expect: false
zeroEndsAProduct = product (Z : failed) -=- Z
-- expect: true
fixUnfolds = take 2 (fix (Z :)) -=- [Z, Z]

-- The combinators

-- expect: false
twoOfOne = (Z ? Z) -=- Z
-- expect: false
noneOfEither = (failed :: Nat) -=- failed
-- expect: true
emptySets = (failed :: Nat) <~> failed
-- expect: true
superset = (Z ? S Z) ~> Z
-- expect: false
subset' = (Z ? S Z) <~ Z
-- expect: false
multisets = (Z ? Z) <~~> Z
-- expect: true
alwaysOfNothing = always failed
-- expect: false
eventuallyOfNothing = eventually failed
-- expect: false
uniquelyTwice = uniquely (True ? True)
-- expect: false
isOfTwo = (Z ? Z) `is` (== Z)
-- expect: false
isAlwaysAmbiguous = Z `isAlways` (\_ -> True ? True)
-- expect: false
isAlwaysFailing = Z `isAlways` (\_ -> failed)
-- expect: true
isEventuallyOnce = (Z ? S Z) `isEventually` (== S Z)
-- expect: false
deterministicTwice = deterministic (Z ? Z)
-- expect: true
countsDistinct = (Z ? Z ? S Z) # 2
-- expect: false
countsFewer = (Z ? S Z) #< 2
-- expect: true
countsMore = (Z ? S Z) #> 1
-- expect: false
oneTrueCondition = (False ? True) ==> always False
-- expect: false
forEachValue = for (Z ? S Z) (\n -> n -=- Z)
-- expect: true
forAllElements = forAll [Z, S Z] (\n -> always (leq n (S Z)))
-- expect: true
solves = solutionOf (\n -> add n n == S (S Z)) -=- S Z
-- expect: true
statistics = trivial False (collect Z (Z -=- Z))
