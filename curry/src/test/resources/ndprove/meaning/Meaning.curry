-- Sharing, laziness and matching. The expectations are model-labelled.
import Data.Either
import Data.Function
import Data.List
import Test.Prop

coin :: Int
coin = 0 ? 1

pick :: Bool -> Bool
pick = id ? not

twice f x = f (f x)

-- expect: true
rightSection = map (+ coin) [0, 0] <~> ([0, 0] ? [1, 1])
-- expect: true
leftSection = map (coin +) [0, 0] # 2
-- expect: true
lambdaAfresh = map (\x -> x + coin) [0, 0] # 4
-- expect: true
partialConstructor = map ((,) coin) [True, False] # 2
-- expect: true
constructorSection = map (: [coin]) [5, 6] # 2
-- expect: true
composed = map (negate . (+) coin) [0, 0] # 2
-- expect: true
functionShared b = twice pick b <~> b
-- expect: false
functionAfresh b = pick (pick b) <~> b
-- expect: true
localFunctionVariable b = (let g = id ? not in g (g b)) <~> b
-- expect: false
localFunction b = (let g x = (id ? not) x in g (g b)) <~> b
-- expect: true
overloadedLocal = (let x = 0 ? 1 in x + x) <~> (0 ? 2)
-- expect: true
polymorphicLocal = (let e = [] ? [failed] in (null e, null e)) # 2
-- expect: true
capturedByLocal = (let { c = coin; g y = y + c } in g 0 + g 0) <~> (0 ? 2)
-- expect: true
patternShared = (let (a, b) = (0, 1) ? (1, 0) in a + b) <~~> (1 ? 1)
-- expect: true
patternUnused = (let (a, b) = failed in 3) -=- 3
-- expect: true
patternWhole = failing (let (a, Just b) = (1, Nothing) in a + 0)
-- expect: true
lazyPattern = (\ ~(a, b) -> 1) failed -=- 1
-- expect: true
comprehensionAfresh = [coin | _ <- [1, 2]] # 4
-- expect: true
comprehensionLet = [c + c | _ <- [1], let c = coin] <~> ([0] ? [2])
-- expect: true
comprehensionSkips = [x | Just x <- [Just 1, Nothing]] -=- [1]
-- expect: true
replicated = replicate 2 coin # 2
-- expect: true
rangeBound = [coin .. 1] <~~> ([0, 1] ? [1])

adder n = \x -> x + n + coin
later n = let c = coin in \x -> x + n + c
-- expect: true
returnedLambda = map (adder 0) [0, 0] # 4
-- expect: true
returnedLet = map (later 0) [0, 0] # 2
pointFree = (+) coin
-- expect: true
pointFreeShares = map pointFree [0, 0] # 2

guarded x | c == 0 = x
          | c == 1 = x + 10
  where c = coin
-- expect: true
whereAcrossGuards = guarded 0 <~~> (0 ? 10)
unshared x | coin == 0 = x
           | coin == 1 = x + 10
-- expect: true
guardsAfresh = unshared 0 <~~> (0 ? 10)
fall m = case m of
  Just n | n > 0 -> 1
         | n < 0 -> 2
  Just 0 -> 3
  _ -> 4
-- expect: true
fallsThrough = map fall [Just 1, Just (-1), Just 0, Nothing] -=- [1, 2, 3, 4]
-- expect: true
scrutineeOnce = fall (Just (0 ? 1)) <~~> (3 ? 1)
flexible x = fcase x of { 0 -> 1; _ -> 2 }
-- expect: true
fcaseOverlaps = flexible 0 <~> (1 ? 2)
por True _ = True
por _ True = True
por False False = False
-- expect: false
parallelOrOnce = por True True -=- True
-- expect: true
parallelOrLazy = por failed True -=- True
same x x = x
-- expect: true
nonLinear = failing (same 1 2)
-- expect: true
nonLinearStrict = failing (const 1 (0 :: Int) + length (same [failed :: Int] [failed]))
final (_ ++ [x]) = x
-- expect: true
patternIsLazy = final [failed, 1] -=- 1
whole l@(_ ++ [x]) = (length l, x)
-- expect: true
asFunctional = whole [failed, 2] -=- (2, 2)
-- expect: true
divisions = [(-7) `div` 2, (-7) `mod` 2, 7 `div` (-2), 7 `mod` (-2), (-7) `quot` 2, (-7) `rem` 2, -7 `mod` 2] -=- [-4, 1, -4, -1, -3, -1, -1]
-- expect: true
quotOnce = quot (4 ? 6) 2 <~~> (2 ? 3)
data T = A | B Int | C T T deriving (Eq, Ord, Show)
-- expect: true
orderLazy = always (A < B failed && C A failed < C (B 0) failed && B failed /= A)
-- expect: true
orderStrict = failing (A <= failed)
data R = R { left :: Int, right :: Int } | Q { left :: Int } deriving (Eq, Show)
-- expect: true
updateFails = failing ((Q 1) { right = 2 })
-- expect: true
updateShares = ((R 0 0 ? R 1 1) { left = 5 }) # 2
-- expect: true
severalConditions x = (x > 0 ? False) ==> always (x >= 1)
-- expect: false
oneTrueCondition x = (False ? x > 0) ==> always (x > 1)
-- expect: true
anyOfSpine = failing (anyOf (1 : failed))
-- expect: true
anyOfOnce = anyOf [1, 2] <~~> (1 ? 2)
-- expect: true
unifyStrict = failing (let x free in x =:= [failed :: Bool] &> True)
-- expect: true
sharedFree = (let x free in (x && True, not x)) <~> ((True, False) ? (False, True))
-- expect: unsupported
failingElement = forAll [0, failed] (\x -> successful (x + 1))
-- expect: unsupported
choosingElement = forAll [coin] deterministic
-- expect: false
plainElements n = forAll [n, n + 1] (\x -> x -=- n)
data Colour = Red | Green | Blue deriving (Eq, Show, Enum)
-- expect: true
downwards = [Blue, Green ..] -=- [Blue, Green, Red]
fee n = if n > 5000 then 0 else 1
-- expect: false
aboveThreshold ns = always (all (> 0) (map fee ns))
-- expect: false
belowThreshold n = n == -1001 ==> n `mod` 2 -=- -1
-- expect: true
raggedRows = failing (transpose [[1, 2], [3]])
-- expect: true
accumulated = mapAccumL (\a x -> (a + x, a)) 0 [1, 2, 3] -=- (6, [0, 1, 3])
-- expect: true
eithers es = partitionEithers es -=- (lefts es, rights es)
-- expect: true
recursiveVariable = take 5 fibs -=- [0, 1, 1, 2, 3]
  where fibs = 0 : 1 : zipWith (+) fibs (tail fibs)
-- expect: true
mutualVariables = (let { a = 1 : b; (b, c) = (2 : c, 3 : a) } in take 4 a) -=- [1, 2, 3, 1]
-- expect: true
fixedPoint = fix (\again n -> if n == 0 then 1 else n * again (n - 1)) 4 -=- 24
-- expect: unsupported
recursiveChoice = (let xs = coin : xs in take 2 xs) # 2
-- expect: true
seqChooses = (coin `seq` True) <~~> (True ? True)
-- expect: true
seqStopsAtTheHead = (const 1 $! [head []]) -=- 1
-- expect: true
normalFormDoesNot = failing (const 1 $!! [head []])
-- expect: unsupported
seqOnFree = (let b free in (b :: Bool) `seq` 1) -=- 1
lists = [] ? True : lists
evenLists = [] ? True : True : evenLists
-- expect: false
bothEndless = evenLists <~> lists

newtype Boxed = Boxed Bool

rebox, keepBox :: Boxed -> Boxed
rebox (Boxed b) = Boxed b
keepBox box = box

-- expect: true
newtypeHasNoPartialValueOfItsOwn = rebox <=> keepBox

copied :: a -> (a, a)
copied x = (x, x)

isCopied, isNamedCopy :: (Bool, Bool) -> Bool
isCopied (copied _) = True
isNamedCopy (copied x) = True

holdsTrue :: [Bool] -> Bool
holdsTrue (_ ++ [True] ++ _) = True

-- expect: unsupported
copiedWildcard = failing (isCopied (True, False))
-- expect: true
copiedVariable = failing (isNamedCopy (True, False))
-- expect: true
uncopiedWildcards = holdsTrue [False, True] -=- True

dearWithUnknown :: [Bool]
dearWithUnknown = if foldr (+) 0 [1 .. 100 :: Int] > 0 then [n == (n :: Int)] else [] where n free

-- expect: undecided
keptConstantStaysUncounted = dearWithUnknown -=- [True]
