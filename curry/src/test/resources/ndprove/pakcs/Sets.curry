-- Set functions. "undecided" marks what PAKCS answers by the order of its search.
import Control.Search.SetFunctions
import Test.Prop

data Side = L | R deriving (Eq, Ord, Show)

coin :: Int
coin = 0 ? 1

twice, plusCoin, ignoring, naturals :: Int -> Int
twice n = n ? n
plusCoin n = n + coin
ignoring _ = 7
naturals n = n ? naturals (n + 1)

member :: [a] -> a
member (x:xs) = x ? member xs

lazily :: Int -> Int
lazily n = fst (n, coin + failed)

halfFailing :: Int -> [Int]
halfFailing n = [n, 1 ? failed]

nested :: Int -> Int
nested n = foldValues (+) 0 (set1 plusCoin (n ? 10))

splits :: [Side] -> ([Side], [Side])
splits (xs ++ ys) = (xs, ys)

leftOf :: Side -> Side
leftOf R = L

unknownLeft :: Side
unknownLeft | leftOf s == L = s where s free

size :: Values a -> Int
size vs = foldValues (+) 0 (mapValues (const 1) vs)

bySecond :: (Side, Int) -> (Side, Int) -> Ordering
bySecond a b = compare (snd a) (snd b)

mapping :: (Int -> Int) -> [Int] -> [Int]
mapping f xs = map f xs

-- expect: true
constantChoosesInside = sortValues (set0 coin) -=- [0, 1]

-- expect: true
duplicatesStay = sortValues (set1 twice 3) -=- [3, 3]

-- expect: true
argumentChoosesOutside = sortValues (set1 plusCoin coin) <~~> ([0, 1] ? [1, 2])

-- expect: true
unusedArgumentFails = failing (isEmpty (set1 ignoring failed))

-- expect: true
unusedArgumentChooses = isEmpty (set1 ignoring coin) <~~> (False ? False)

-- expect: true
argumentIsEvaluatedDeeply = failing (notEmpty (set1 member [1, failed :: Int]))

-- expect: true
functionIsLazyInside = sortValues (set1 lazily 4) -=- [4]

-- expect: true
resultIsEvaluatedDeeply = sortValues (set1 halfFailing 0) -=- [[0, 1]]

-- expect: true
endlessSetIsNotEmpty = notEmpty (set1 naturals 0) -=- True

-- expect: true
innerArgumentChoosesInOuterSet = sortValues (set1 nested 1) -=- [3, 21]

-- expect: true
functionalPatternCountsSplits = size (set1 splits [L, R, L]) -=- 4

-- expect: true
narrowingInside = sortValues (set0 unknownLeft) -=- [R]

-- expect: true
bothUsesShareTheArgument = both (set1 leftOf (L ? R)) <~~> ((True, 0) ? (False, 1))
  where both vs = (isEmpty vs, size vs)

-- expect: true
functionArgumentChoosesInside = size (set2 mapping plusCoin [1, 2]) -=- 4

-- expect: true
choosingKeepsDuplicates = chooseValue (set1 twice 3) <~~> (3 ? 3)

-- expect: true
choosingLeavesTheRest = rest (choose (set0 coin)) <~~> ((0, [1]) ? (1, [0]))
  where rest (x, vs) = (x, sortValues vs)

-- expect: true
selectingKeepsOne = selectValue (set1 twice 3) -=- 3

-- expect: true
selectingLeavesTheRest = sortValues (snd (select (set1 twice 3))) -=- [3]

-- expect: true
selectingNothingFails = failing (selectValue (set1 leftOf L))

-- expect: true
leastOfNothingFails = failing (minValueBy bySecond (set1 member []))

-- expect: true
filteringMayEmpty = isEmpty (filterValues (> 1) (set0 coin)) -=- True

-- expect: true
leastByKey = minValueBy bySecond (set1 member [(L, 2), (R, 1), (R, 2)]) -=- (R, 1)

-- expect: true
greatestPair = maxValue (set1 member [(L, 2), (R, 1), (R, 1 :: Int)]) -=- (R, 1)

-- expect: true
sortingDownwards = sortValuesBy (>=) (set1 member [1, 3, 2, 3 :: Int]) -=- [3, 3, 2, 1]

-- expect: true
foldThatCommutes = foldValues (\a b -> a + b + a * b) 0 (set1 member [1, 2, 3 :: Int]) -=- 23

-- expect: false
argumentIsNotCollected = sortValues (set1 ignoring coin) -=- [7, 7]

-- expect: false
failureIsNoValue = valueOf L (set1 leftOf L) -=- True

-- expect: undecided
selectingFromSeveral = selectValue (set0 coin) -=- 0

-- expect: undecided
foldThatDoesNotCommute = foldValues (-) 0 (set0 coin) -=- -1

-- expect: undecided
tieForLeast = minValueBy bySecond (set1 member [(L, 1), (R, 1)]) -=- (L, 1)

-- expect: undecided
tieInSorting = sortValuesBy (\a b -> snd a <= snd b) (set1 member [(L, 1), (R, 1 :: Int)]) -=- [(L, 1), (R, 1)]

-- expect: undecided
mappingThatFails = valueOf 0 (mapValues (\n -> if n == 0 then n else failed) (set0 coin)) -=- True
