{-# OPTIONS_FRONTEND -F --pgmF=currypp --optF=defaultrules #-}
-- PAKCS was given this module as CurryPP's translation scheme rewrites it.
import Test.Prop

sign :: Int -> Int
sign n | n < 0 = -1
sign n | n > 0 ? n > 5 = 1
sign'default _ = 0

first :: [Int] -> Int
first (x:_) = x
first'default _ = 9

broken :: Bool -> Int
broken True = failed
broken'default _ = 0

find :: Int -> [(Int, Int)] -> Maybe Int
find key (_ ++ [(key, value)] ++ _) = Just value
find'default _ _ = Nothing

onlyEmpty :: [Int] -> Int
onlyEmpty [x] = x
onlyEmpty'default [] = 0

either2 :: Bool -> Bool -> DET Bool
-- expect: true
either2 True _ = True
either2 _ True = True

start :: [Int] -> DET Int
-- expect: true
start (x:_) = x

bubble :: [Int] -> DET [Int]
-- expect: true
bubble (xs ++ [x, y] ++ ys) | x > y = bubble (xs ++ [y, x] ++ ys)
bubble'default xs = xs

-- expect: true
guardsDecide = map sign [-3, 0, 2] -=- [-1, 0, 1]

-- expect: true
rulesKeepTheirDuplicates = sign 7 <~~> (1 ? 1)

-- expect: true
eachArgumentHasItsOwnDefault = first ([] ? [1]) <~~> (9 ? 1)

-- expect: true
rulesStayLazy = first (1 : failed) -=- 1

-- expect: true
failingArgumentHasNoDefault = failing (first failed)

-- expect: true
defaultEvaluatesAllOfTheArguments = failing (find 1 [(2, failed)])

-- expect: true
failingBodyHasNoDefault = failing (broken True)

-- expect: true
everyMatchCounts = find 1 [(1, 5), (2, 6), (1, 7)] <~~> (Just 5 ? Just 7)

-- expect: true
defaultHasPatternsToo = failing (onlyEmpty [1, 2])

-- expect: true
deterministicCallHasOneValue = either2 True True -=- True

-- expect: true
deterministicCallMayFail = failing (either2 False False)

-- expect: true
argumentsStillChoose = either2 (True ? False) True <~~> (True ? True)

-- expect: true
deterministicCallIsStrict = failing (start [1, failed])

-- expect: true
deterministicRecursion = bubble [3, 2, 1] -=- [1, 2, 3]

-- expect: false
defaultIsNoOverlap = first [1] ~> 9
