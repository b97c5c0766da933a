-- Where the interpreter takes a short cut, and some libraries. "undecided" marks what PAKCS answers
-- by the order of its search; what is "unsupported" is true in PAKCS.
import Control.Search.SetFunctions
import Data.Function
import Data.List
import Debug.Trace
import Test.Prop

data Side = L | R deriving (Eq, Ord, Show)

coin :: Int
coin = 0 ? 1

-- A functional pattern is matched by backtracking.

splits :: Data a => [a] -> ([a], [a])
splits (xs ++ ys) = (xs, ys)

middle :: Data a => [a] -> a
middle (_ ++ [x] ++ _) = x

repeated :: [Int] -> Int
repeated (_ ++ [x] ++ _ ++ [x] ++ _) = x

afterL :: [Side] -> Side
afterL (_ ++ [L, x] ++ _) = x

lastOf :: Data a => [a] -> a
lastOf (_ ++ [x]) = x

digit :: Int -> Side
digit 0 = L
digit 1 = R
digit 2 = L

undigit :: [Side] -> Int
undigit (_ ++ [digit n]) = n

twoDigits :: (Side, Int) -> Int
twoDigits (digit n, n) = n

either2 :: Side -> Side
either2 x = x ? L

viaChoice :: [Side] -> Side
viaChoice (_ ++ [either2 x]) = x

middleWith :: Int -> (Int, Int)
middleWith c = (middle [c, c + 2], c)

afterWith :: Side -> (Side, Side)
afterWith c = (afterL [c, R, L, c], c)

boundOutside, bothWays :: [Side]
boundOutside | afterL [x, R, y, L] == R & y =:= R = [x, y] where x, y free
bothWays | afterL [x, y] =:= R ? afterL [y, x] =:= R = [x, y] where x, y free

-- expect: true
patternSharesChoice = middleWith coin <~~> ((0,0) ? (2,0) ? (1,1) ? (3,1))
-- expect: true
patternUndoesChoice = afterWith (L ? R) <~~> ((R,L) ? (L,L) ? (R,R))
-- expect: true
patternChoosesSpine = middle (1 : ([2] ? [3, 4] ? failed)) <~~> (1 ? 2 ? 3 ? (4 :: Int))
-- expect: true
patternSkipsFailure = afterL [L, R, R, failed] -=- R
-- expect: true
patternMeetsFailure = failing (afterL [failed, R])
-- expect: true
patternLeavesChoice = fst (lastOf [(coin, coin), (5 :: Int, coin)]) -=- 5
-- expect: true
patternInArgument = middle (fst (splits [L, R])) <~~> (L ? L ? R)
-- expect: true
patternInPattern = afterL [middle [L, R, L], middle [L, R]] <~~> (L ? L ? R ? R)
-- expect: true
patternRepeats = repeated [1, coin, 0, 1] <~> coin
-- expect: false
patternRepeatsExactly = repeated [1, coin, 0, 1] <~~> (0 ? 1 ? 1 ? 1 ? 1)
-- expect: true
patternOnNumbers = undigit [R, L] <~~> (0 ? 2)
-- expect: true
patternOnNumbersTwice = twoDigits (L ? R, 0 ? 1 ? 2 ? 3) <~~> (0 ? 1 ? 2)
-- expect: true
patternChooses = viaChoice [R, R] -=- R
-- expect: true
patternBindsOutside = boundOutside -=- [L, R]
-- expect: true
patternBindsTwice = bothWays <~~> ([L, R] ? [R, L])
-- expect: true
patternInSet = sortValues (set1 repeated [1, 2, 1, 2, 1]) -=- [1, 1, 1, 2]
-- expect: true
patternOnSet = middle (sortValues (set1 middle [2, coin])) <~~> (0 ? 2 ? 1 ? 2)
-- expect: true
patternLongSplit = length (fst (splits [1 .. 12 :: Int])) # 13
-- expect: true
patternSlowParts = middle (map (\n -> slow + n) [1, 2, coin]) # 3

-- The value of a dear constant is kept.

slow :: Int
slow = foldr (+) 0 [1 .. 80]

slowCoin, slowTwice :: Int
slowCoin = if slow > 0 then coin else 2
slowTwice = if slow > 0 then 1 ? 1 else 2
slowList, slowBroken, slowEndless, slowMatch :: [Int]
slowList = if foldr (+) 0 [1 .. 80 :: Int] > 0 then [1, coin] else []
slowBroken = if foldr (+) 0 [1 .. 80 :: Int] > 0 then [1, failed] else []
slowEndless = if foldr (+) 0 [1 .. 80 :: Int] > 0 then iterate (+ 1) 0 else []
slowMatch = if foldr (+) 0 [1 .. 80 :: Int] > 0 then [middle [1, 2]] else []
slowFree :: Maybe Side
slowFree = if foldr (+) 0 [1 .. 80 :: Int] > 0 then Just unknown else Nothing
slowFunction :: Int -> Int
slowFunction = if foldr (+) 0 [1 .. 80 :: Int] > 0 then (+) coin else id

-- expect: true
constantChoosesAfresh = (slowCoin, slowCoin) # 4
-- expect: false
constantKeepsRepeats = slowTwice -=- 1
-- expect: true
constantChoosesInside = (slowList, slowList) # 4
-- expect: true
constantFailsInside = (head slowBroken, coin) # 2
-- expect: true
constantFailsLater = failing (head slowBroken + sum slowBroken)
-- expect: true
constantIsEndless = (take 2 slowEndless, slowEndless !! 5, coin) # 2
-- expect: true
constantMatches = (slowMatch, slowMatch) # 4
-- expect: true
constantIsFree = (slowFree =:= Just L, slowFree =:= Just R) -=- (True, True)
-- expect: true
constantIsAFunction = (slowFunction 0, slowFunction 0) # 4

-- Derivations that meet are followed once.

swapped :: [Int] -> [Int]
swapped (xs ++ [x, y] ++ ys) | x > y = swapped (xs ++ [y, x] ++ ys)
swapped xs | and (zipWith (<=) xs (tail xs)) = xs

paths, counted, parity, pending :: Int -> Int
paths n = if n <= 0 then 0 else paths (n - 1) ? paths (n - 2)
counted n = if n <= 0 then 0 else 1 + (counted (n - 1) ? counted (n - 2))
parity n = if n <= 0 then n else parity (n - 1) ? parity (n - 2)
pending n = if n <= 0 then 0 else let m = pending (n - 1) ? pending (n - 2) in m

stuck :: Int -> Int
stuck n | n > 0 = stuck (n - 1) ? stuck (n - 2)

carrying :: Int -> Int -> Int
carrying n x = if n <= 0 then 7 else carrying (n - 1) failed ? carrying (n - 1) (x + coin)

-- expect: true
selectMeets = selectValue (set1 swapped [2, 1, 0]) -=- [0, 1, 2]
-- expect: true
selectAgrees = selectValue (set1 paths 9) -=- 0
-- expect: true
selectAfterLet = selectValue (set1 pending 9) -=- 0
-- expect: undecided
selectNotInTail = selectValue (set1 counted 6) -=- 6
-- expect: undecided
selectDisagrees = selectValue (set1 parity 6) -=- 0
-- expect: true
selectNothing = failing (selectValue (set1 stuck 6))
-- expect: true
selectLazyArgument = selectValue (set2 carrying 4 0) -=- 7
-- expect: true
selectPerArgument = selectValue (set1 paths (3 ? 4)) <~~> (0 ? 0)
-- expect: true
selectNoArgument = selectValue (set0 slow) -=- 3240
-- expect: true
selectIsStrict = failing (selectValue (set1 (const L) [failed :: Int]))

-- Values are compared with the instance of Eq.

data Mod = Mod Int deriving Show
instance Eq Mod where
  Mod a == Mod b = a `mod` 3 == b `mod` 3

data Near = Near Int deriving Show
instance Eq Near where
  Near a == Near b = abs (a - b) <= 1

data Apart = Apart Int deriving Show
instance Eq Apart where
  Apart a /= Apart b = even a /= even b

-- expect: true
instanceSameSet = (Mod 0 ? Mod 1 ? Mod 3) <~> (Mod 4 ? Mod 6)
-- expect: false
instanceOtherSet = (Mod 0 ? Mod 1) <~> (Mod 4 ? Mod 6 ? Mod 2)
-- expect: true
instanceSubset = (Mod 0 ? Mod 3) <~ (Mod 4 ? Mod 6)
-- expect: false
instanceSuperset = (Mod 0 ? Mod 3) ~> (Mod 4 ? Mod 6)
-- expect: true
instanceMultiset = (Mod 0 ? Mod 3 ? Mod 1) <~~> (Mod 4 ? Mod 6 ? Mod 9)
-- expect: false
instanceOtherMultiset = (Mod 0 ? Mod 3 ? Mod 1) <~~> (Mod 4 ? Mod 6 ? Mod 7)
-- expect: true
instanceCount = (Mod 0 ? Mod 3 ? Mod 1) # 2
-- expect: true
instanceCountFewer = (Mod 0 ? Mod 3) #< 2
-- expect: false
instanceCountMore = (Mod 0 ? Mod 3) #> 1
-- expect: true
instanceCountNone = Mod failed # 0
-- expect: false
instanceCountChosen = (Mod 0 ? Mod 3) #< (2 ? 3)
-- expect: true
instanceInside = [Just (Mod (0 ? 3)), Nothing] # 1
-- expect: true
instanceByDefault = (Apart 0 ? Apart 2 ? Apart 1) # 2
-- expect: undecided
instanceUnlawful = (Near 0 ? Near 1 ? Near 2) # 2
-- expect: true
instanceUnderFor = for coin (\n -> (Mod n ? Mod 3) # (n + 1))

-- All unfoldings of a fixed point are one value.

sumOf :: Int -> Int
sumOf c = fix (\f n -> if n <= 0 then 0 else c + f (n - 1)) (2 :: Int)

tossing :: (Int -> Int) -> Int -> Int
tossing f n = addingTo coin f n

addingTo :: Int -> (Int -> Int) -> Int -> Int
addingTo c f n = if n <= 0 then 0 else c + f (n - 1)

-- expect: true
fixChoosesAtEachCall = fix (\f n -> if n <= 0 then 0 else coin + f (n - 1)) (2 :: Int) # 3
-- expect: true
fixSharesOuter = sumOf coin # 2
-- expect: unsupported
fixSharesInner = fix (\f -> addingTo coin f) 2 # 2
-- expect: true
fixOfNamedStep = fix tossing 2 # 3
-- expect: true
fixOfPartialStep = fix (addingTo coin) 2 # 2
-- expect: unsupported
fixSharesElement = take 2 (fix (\xs -> coin : xs)) # 2
-- expect: unsupported
fixPassedOn = map (take 2) (map fix [\xs -> coin : xs]) # 2
-- expect: true
fixBesideChoice = (take 2 (fix (L :)), coin) # 2
-- expect: unsupported
fixChoosesOnce = fix (\f -> (\n -> if n <= 0 then 0 else 1 + f (n - 1)) ? const 9) (2 :: Int) <~> (2 ? (9 :: Int))
-- expect: true
fixIsLazy = fix (\f n x -> if n <= 0 then L else f (n - 1) x) (2 :: Int) (failed :: Int) -=- L
-- expect: true
fixNested = fix (\f n -> if n <= 0 then 0 else fix (\g m -> if m <= 0 then f (n - 1) else 1 + g (m - 1)) n) (3 :: Int) -=- (6 :: Int)

-- A message is evaluated.

-- expect: true
traceGivesValue = trace "" L -=- L
-- expect: true
traceNeedsMessage = failing (trace failed L)
-- expect: true
traceNeedsCharacters = failing (trace [failed] L)
-- expect: true
traceChoosesMessage = trace ("" ? "") L <~~> (L ? L)
-- expect: true
traceIsLazy = fst (trace "" (L, failed :: Int)) -=- L
-- expect: true
traceUnused = fst (L, trace failed R) -=- L
-- expect: true
traceSharesChoice = traceShowId coin <~~> coin
-- expect: true
traceShowsAll = failing (traceShow [failed :: Int] L)
-- expect: true
assertIgnoresMessage = assert True failed L -=- L
