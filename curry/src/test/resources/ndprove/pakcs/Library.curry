-- Each probe runs one library function on the arguments of Probe. The line above it has the number
-- of results that PAKCS 3.10 gave and their checksum, which LibraryTest defines.
import Data.Either
import Data.Function
import Data.List
import Data.Maybe
import Data.Nat
import Probe

-- Prelude

-- PAKCS: 110 results, checksum 772841
probeChoice = on2 ns ns n (?)
-- PAKCS: 0 results, checksum 0
probeFailed = on0 n failed
-- PAKCS: 68 results, checksum 588587
probeAnyOf = on1 lists n anyOf
-- PAKCS: 16 results, checksum 544465
probeAValue = on0 (pair bool (option colour)) aValue
-- PAKCS: 8 results, checksum 300406
probeAValueShared = on0 (pair bool bool) (let x = aValue :: Colour in (x =:= x, True))
-- PAKCS: 2 results, checksum 161
probeUnknown = on0 bool (let x = unknown :: Colour in x =:= x)
-- PAKCS: 4 results, checksum 48722
probeSolve = on1 bools bool solve
-- PAKCS: 2 results, checksum 161
probeSuccess = on0 bool success
-- PAKCS: 22 results, checksum 505399
probeGuarded = on2 bools ns n (&>)
-- PAKCS: 8 results, checksum 976426
probeConjunction = on2 bools bools bool (&)
-- PAKCS: 18 results, checksum 594820
probeUnify = on2 lists shortLists bool (=:=)
-- PAKCS: 18 results, checksum 594820
probeLazyUnify = on2 shortLists lists bool (=:<=)
-- PAKCS: 100 results, checksum 447546
probeIdentical = on2 shapes shapes bool (===)
-- PAKCS: 82 results, checksum 695068
probeNotIdentical = on2 shortLists shortLists bool (/==)
-- PAKCS: 80 results, checksum 759725
probeApply = on2 steps ns n ($)
-- PAKCS: 525 results, checksum 414790
probeCompose = on3 steps steps ns n (.)
-- PAKCS: 11 results, checksum 416058
probeId = on1 ns n id
-- PAKCS: 55 results, checksum 661467
probeConst = on2 ns ns n const
-- PAKCS: 55 results, checksum 661467
probeAsTypeOf = on2 ns ns n asTypeOf
-- PAKCS: 329 results, checksum 841971
probeFlip = on3 operations ns ns n flip
-- PAKCS: 105 results, checksum 689874
probeCurry = on3 [fst, const O, failed] ns ns n curry
-- PAKCS: 69 results, checksum 624435
probeUncurry = on2 operations pairs n uncurry
-- PAKCS: 93 results, checksum 210825
probeUntil = on3 [(> I O), const True, failed] [I, failed, \x -> I (x ? I x)] ns n until
-- PAKCS: 40 results, checksum 458152
probeSeq = on2 ns bools bool seq
-- PAKCS: 56 results, checksum 612434
probeSeqInt = on2 ints bools bool seq
-- PAKCS: 32 results, checksum 727685
probeSeqWrapped = on2 wrappeds bools bool seq
-- PAKCS: 80 results, checksum 296656
probeStrictApply = on2 steps ns n ($!)
-- PAKCS: 70 results, checksum 426471
probeDeepApply = on2 steps ns n ($!!)
-- PAKCS: 73 results, checksum 96407
probeNormalForm = on1 lists (list n) normalForm
-- PAKCS: 12 results, checksum 141043
probeFst = on1 pairs n fst
-- PAKCS: 11 results, checksum 624879
probeSnd = on1 pairs n snd
-- PAKCS: 335 results, checksum 858940
probeMaybe = on3 ns steps maybes n maybe
-- PAKCS: 375 results, checksum 833289
probeEither = on3 steps steps eithers n either
-- PAKCS: 2 results, checksum 161
probeOtherwise = on0 bool otherwise
-- PAKCS: 32 results, checksum 333922
probeConjoin = on2 bools bools bool (&&)
-- PAKCS: 32 results, checksum 579675
probeDisjoin = on2 bools bools bool (||)
-- PAKCS: 8 results, checksum 92000
probeNot = on1 bools bool not
-- PAKCS: 220 results, checksum 12680
probeIfThenElse = on3 bools ns ns n ifThenElse
-- PAKCS: 98 results, checksum 564225
probeEqualInts = on2 ints ints bool (==)
-- PAKCS: 32 results, checksum 302619
probeEqualBools = on2 bools bools bool (==)
-- PAKCS: 50 results, checksum 2859
probeEqualOrders = on2 orders orders bool (==)
-- PAKCS: 100 results, checksum 447546
probeEqualShapes = on2 shapes shapes bool (==)
-- PAKCS: 52 results, checksum 134082
probeEqualPairs = on2 pairs pairs bool (==)
-- PAKCS: 82 results, checksum 695022
probeEqualShortLists = on2 shortLists shortLists bool (==)
-- PAKCS: 56 results, checksum 221543
probeEqualMaybes = on2 maybes maybes bool (==)
-- PAKCS: 52 results, checksum 895174
probeEqualEithers = on2 eithers eithers bool (==)
-- PAKCS: 26 results, checksum 139810
probeEqualWrappeds = on2 wrappeds wrappeds bool (==)
-- PAKCS: 98 results, checksum 564279
probeUnequalInts = on2 ints ints bool (/=)
-- PAKCS: 32 results, checksum 302619
probeUnequalBools = on2 bools bools bool (/=)
-- PAKCS: 50 results, checksum 2873
probeUnequalOrders = on2 orders orders bool (/=)
-- PAKCS: 100 results, checksum 447630
probeUnequalShapes = on2 shapes shapes bool (/=)
-- PAKCS: 52 results, checksum 134110
probeUnequalPairs = on2 pairs pairs bool (/=)
-- PAKCS: 82 results, checksum 695068
probeUnequalShortLists = on2 shortLists shortLists bool (/=)
-- PAKCS: 56 results, checksum 221567
probeUnequalMaybes = on2 maybes maybes bool (/=)
-- PAKCS: 52 results, checksum 895202
probeUnequalEithers = on2 eithers eithers bool (/=)
-- PAKCS: 26 results, checksum 139816
probeUnequalWrappeds = on2 wrappeds wrappeds bool (/=)
-- PAKCS: 98 results, checksum 564241
probeLessInts = on2 ints ints bool (<)
-- PAKCS: 32 results, checksum 302611
probeLessBools = on2 bools bools bool (<)
-- PAKCS: 50 results, checksum 2857
probeLessOrders = on2 orders orders bool (<)
-- PAKCS: 100 results, checksum 447584
probeLessShapes = on2 shapes shapes bool (<)
-- PAKCS: 52 results, checksum 134090
probeLessPairs = on2 pairs pairs bool (<)
-- PAKCS: 82 results, checksum 695036
probeLessShortLists = on2 shortLists shortLists bool (<)
-- PAKCS: 56 results, checksum 221547
probeLessMaybes = on2 maybes maybes bool (<)
-- PAKCS: 52 results, checksum 895182
probeLessEithers = on2 eithers eithers bool (<)
-- PAKCS: 26 results, checksum 139808
probeLessWrappeds = on2 wrappeds wrappeds bool (<)
-- PAKCS: 98 results, checksum 564263
probeAtMostInts = on2 ints ints bool (<=)
-- PAKCS: 32 results, checksum 302627
probeAtMostBools = on2 bools bools bool (<=)
-- PAKCS: 50 results, checksum 2875
probeAtMostOrders = on2 orders orders bool (<=)
-- PAKCS: 100 results, checksum 447592
probeAtMostShapes = on2 shapes shapes bool (<=)
-- PAKCS: 52 results, checksum 134102
probeAtMostPairs = on2 pairs pairs bool (<=)
-- PAKCS: 82 results, checksum 695054
probeAtMostShortLists = on2 shortLists shortLists bool (<=)
-- PAKCS: 56 results, checksum 221563
probeAtMostMaybes = on2 maybes maybes bool (<=)
-- PAKCS: 52 results, checksum 895194
probeAtMostEithers = on2 eithers eithers bool (<=)
-- PAKCS: 26 results, checksum 139818
probeAtMostWrappeds = on2 wrappeds wrappeds bool (<=)
-- PAKCS: 98 results, checksum 564241
probeGreaterInts = on2 ints ints bool (>)
-- PAKCS: 32 results, checksum 302611
probeGreaterBools = on2 bools bools bool (>)
-- PAKCS: 50 results, checksum 2857
probeGreaterOrders = on2 orders orders bool (>)
-- PAKCS: 100 results, checksum 447584
probeGreaterShapes = on2 shapes shapes bool (>)
-- PAKCS: 52 results, checksum 134090
probeGreaterPairs = on2 pairs pairs bool (>)
-- PAKCS: 82 results, checksum 695036
probeGreaterShortLists = on2 shortLists shortLists bool (>)
-- PAKCS: 56 results, checksum 221547
probeGreaterMaybes = on2 maybes maybes bool (>)
-- PAKCS: 52 results, checksum 895182
probeGreaterEithers = on2 eithers eithers bool (>)
-- PAKCS: 26 results, checksum 139808
probeGreaterWrappeds = on2 wrappeds wrappeds bool (>)
-- PAKCS: 98 results, checksum 564263
probeAtLeastInts = on2 ints ints bool (>=)
-- PAKCS: 32 results, checksum 302627
probeAtLeastBools = on2 bools bools bool (>=)
-- PAKCS: 50 results, checksum 2875
probeAtLeastOrders = on2 orders orders bool (>=)
-- PAKCS: 100 results, checksum 447592
probeAtLeastShapes = on2 shapes shapes bool (>=)
-- PAKCS: 52 results, checksum 134102
probeAtLeastPairs = on2 pairs pairs bool (>=)
-- PAKCS: 82 results, checksum 695054
probeAtLeastShortLists = on2 shortLists shortLists bool (>=)
-- PAKCS: 56 results, checksum 221563
probeAtLeastMaybes = on2 maybes maybes bool (>=)
-- PAKCS: 52 results, checksum 895194
probeAtLeastEithers = on2 eithers eithers bool (>=)
-- PAKCS: 26 results, checksum 139818
probeAtLeastWrappeds = on2 wrappeds wrappeds bool (>=)
-- PAKCS: 98 results, checksum 564301
probeCompareInts = on2 ints ints order compare
-- PAKCS: 32 results, checksum 302635
probeCompareBools = on2 bools bools order compare
-- PAKCS: 50 results, checksum 2891
probeCompareOrders = on2 orders orders order compare
-- PAKCS: 100 results, checksum 447638
probeCompareShapes = on2 shapes shapes order compare
-- PAKCS: 52 results, checksum 134122
probeComparePairs = on2 pairs pairs order compare
-- PAKCS: 82 results, checksum 695086
probeCompareShortLists = on2 shortLists shortLists order compare
-- PAKCS: 56 results, checksum 221583
probeCompareMaybes = on2 maybes maybes order compare
-- PAKCS: 52 results, checksum 895214
probeCompareEithers = on2 eithers eithers order compare
-- PAKCS: 26 results, checksum 139826
probeCompareWrappeds = on2 wrappeds wrappeds order compare
-- PAKCS: 111 results, checksum 368461
probeMin = on2 shortLists shortLists (list n) min
-- PAKCS: 98 results, checksum 564185
probeMinInt = on2 ints ints int min
-- PAKCS: 211 results, checksum 164115
probeMax = on2 shortLists shortLists (list n) max
-- PAKCS: 98 results, checksum 564473
probeMaxInt = on2 ints ints int max
-- PAKCS: 98 results, checksum 564455
probePlus = on2 ints ints int (+)
-- PAKCS: 134 results, checksum 436700
probePlusNat = on2 nats nats nat (+)
-- PAKCS: 98 results, checksum 564203
probeMinus = on2 ints ints int (-)
-- PAKCS: 44 results, checksum 284081
probeMinusNat = on2 nats nats nat (-)
-- PAKCS: 98 results, checksum 564365
probeTimes = on2 ints ints int (*)
-- PAKCS: 101 results, checksum 776283
probeTimesNat = on2 nats nats nat (*)
-- PAKCS: 14 results, checksum 293663
probeNegate = on1 ints int negate
-- PAKCS: 14 results, checksum 293711
probeAbs = on1 ints int abs
-- PAKCS: 14 results, checksum 293687
probeSignum = on1 ints int signum
-- PAKCS: 14 results, checksum 293699
probeFromInt = on1 ints int fromInt
-- PAKCS: 14 results, checksum 293699
probeToInt = on1 ints int toInt
-- PAKCS: 14 results, checksum 293699
probeFromIntegral = on1 ints int fromIntegral
-- PAKCS: 14 results, checksum 293713
probeSucc = on1 ints int succ
-- PAKCS: 14 results, checksum 293685
probePred = on1 ints int pred
-- PAKCS: 14 results, checksum 293699
probeFromEnum = on1 ints int fromEnum
-- PAKCS: 14 results, checksum 293699
probeToEnum = on1 ints int toEnum
-- PAKCS: 70 results, checksum 744059
probeDiv = on2 ints divisors int div
-- PAKCS: 70 results, checksum 744055
probeMod = on2 ints divisors int mod
-- PAKCS: 70 results, checksum 744073
probeQuot = on2 ints divisors int quot
-- PAKCS: 70 results, checksum 744083
probeRem = on2 ints divisors int rem
-- PAKCS: 140 results, checksum 91964
probeDivMod = on2 ints divisors (pair int int) divMod
-- PAKCS: 140 results, checksum 606372
probeQuotRem = on2 ints divisors (pair int int) quotRem
-- PAKCS: 14 results, checksum 293689
probeEven = on1 ints bool even
-- PAKCS: 14 results, checksum 293687
probeOdd = on1 ints bool odd
-- PAKCS: 84 results, checksum 552318
probePower = on2 ints exponents int (^)
-- PAKCS: 119 results, checksum 213124
probePowerNat = on2 nats exponents nat (^)
-- PAKCS: 24 results, checksum 325978
probeFromIntNat = on1 ints nat fromInt
-- PAKCS: 112 results, checksum 264567
probeEnumFromInt = on1 ints (list int) enumFrom
-- PAKCS: 290 results, checksum 300080
probeEnumFromToInt = on2 ints ints (list int) enumFromTo
-- PAKCS: 784 results, checksum 741368
probeEnumFromThenInt = on2 ints ints (list int) enumFromThen
-- PAKCS: 188 results, checksum 299742
probeEnumFromThenToInt = on3 few few few (list int) enumFromThenTo
  where few = [0, 2, failed, 5]
-- PAKCS: 4 results, checksum 43282
probeSuccBool = on1 bools bool succ
-- PAKCS: 4 results, checksum 48718
probePredBool = on1 bools bool pred
-- PAKCS: 8 results, checksum 92000
probeFromEnumBool = on1 bools int fromEnum
-- PAKCS: 6 results, checksum 108759
probeToEnumBool = on1 ints bool toEnum
-- PAKCS: 2 results, checksum 161
probeMinBoundBool = on0 bool minBound
-- PAKCS: 2 results, checksum 159
probeMaxBoundBool = on0 bool maxBound
-- PAKCS: 20 results, checksum 573077
probeEnumFromBool = on1 bools (list bool) enumFrom
-- PAKCS: 64 results, checksum 941449
probeEnumFromToBool = on2 bools bools (list bool) enumFromTo
-- PAKCS: 176 results, checksum 970316
probeEnumFromThenBool = on2 bools bools (list bool) enumFromThen
-- PAKCS: 560 results, checksum 813200
probeEnumFromThenToBool = on3 bools bools bools (list bool) enumFromThenTo
-- PAKCS: 6 results, checksum 71845
probeSuccOrder = on1 orders order succ
-- PAKCS: 6 results, checksum 84729
probePredOrder = on1 orders order pred
-- PAKCS: 10 results, checksum 140893
probeFromEnumOrder = on1 orders int fromEnum
-- PAKCS: 10 results, checksum 214733
probeToEnumOrder = on1 ints order toEnum
-- PAKCS: 2 results, checksum 163
probeMinBoundOrder = on0 order minBound
-- PAKCS: 2 results, checksum 159
probeMaxBoundOrder = on0 order maxBound
-- PAKCS: 30 results, checksum 505782
probeEnumFromOrder = on1 orders (list order) enumFrom
-- PAKCS: 108 results, checksum 960764
probeEnumFromToOrder = on2 orders orders (list order) enumFromTo
-- PAKCS: 248 results, checksum 744518
probeEnumFromThenOrder = on2 orders orders (list order) enumFromThen
-- PAKCS: 916 results, checksum 505692
probeEnumFromThenToOrder = on3 orders orders orders (list order) enumFromThenTo
-- PAKCS: 6 results, checksum 71845
probeSuccColour = on1 colours colour succ
-- PAKCS: 6 results, checksum 84729
probePredColour = on1 colours colour pred
-- PAKCS: 10 results, checksum 140893
probeFromEnumColour = on1 colours int fromEnum
-- PAKCS: 10 results, checksum 214733
probeToEnumColour = on1 ints colour toEnum
-- PAKCS: 2 results, checksum 159
probeMinBoundColour = on0 colour minBound
-- PAKCS: 2 results, checksum 163
probeMaxBoundColour = on0 colour maxBound
-- PAKCS: 30 results, checksum 505782
probeEnumFromColour = on1 colours (list colour) enumFrom
-- PAKCS: 108 results, checksum 960764
probeEnumFromToColour = on2 colours colours (list colour) enumFromTo
-- PAKCS: 248 results, checksum 744518
probeEnumFromThenColour = on2 colours colours (list colour) enumFromThen
-- PAKCS: 916 results, checksum 505692
probeEnumFromThenToColour = on3 colours colours colours (list colour) enumFromThenTo
-- PAKCS: 28 results, checksum 474767
probeHead = on1 lists n head
-- PAKCS: 67 results, checksum 948733
probeTail = on1 lists (list n) tail
-- PAKCS: 91 results, checksum 410087
probeReverse = on1 lists (list n) reverse
-- PAKCS: 30 results, checksum 454807
probeNull = on1 lists bool null
-- PAKCS: 26 results, checksum 76811
probeLength = on1 lists int length
-- PAKCS: 873 results, checksum 440837
probeAppend = on2 lists shortLists (list n) (++)
-- PAKCS: 110 results, checksum 743869
probeIndex = on2 lists ints n (!!)
-- PAKCS: 653 results, checksum 172585
probeMap = on2 steps lists (list n) map
-- PAKCS: 861 results, checksum 876878
probeFilter = on2 tests lists (list n) filter
-- PAKCS: 577 results, checksum 226906
probeTakeWhile = on2 tests lists (list n) takeWhile
-- PAKCS: 596 results, checksum 713687
probeDropWhile = on2 tests lists (list n) dropWhile
-- PAKCS: 1159 results, checksum 194401
probeSpan = on2 tests lists (pair (list n) (list n)) span
-- PAKCS: 1105 results, checksum 469311
probeBreak = on2 tests lists (pair (list n) (list n)) break
-- PAKCS: 436 results, checksum 792164
probeFoldr = on3 operations ns shortLists n foldr
-- PAKCS: 422 results, checksum 776943
probeFoldl = on3 operations ns shortLists n foldl
-- PAKCS: 183 results, checksum 885098
probeFoldr1 = on2 operations lists n foldr1
-- PAKCS: 174 results, checksum 677689
probeFoldl1 = on2 operations lists n foldl1
-- PAKCS: 43 results, checksum 865689
probeConcat = on1 nested (list n) concat
-- PAKCS: 295 results, checksum 77334
probeConcatMap = on2 functions lists (list n) concatMap
  where functions = [\x -> [x, x], const [], \x -> [] ? x : failed, failed]
-- PAKCS: 14 results, checksum 369797
probeAnd = on1 boolLists bool and
-- PAKCS: 14 results, checksum 343491
probeOr = on1 boolLists bool or
-- PAKCS: 258 results, checksum 706960
probeAll = on2 tests lists bool all
-- PAKCS: 252 results, checksum 968549
probeAny = on2 tests lists bool any
-- PAKCS: 108 results, checksum 70434
probeElem = on2 ns lists bool elem
-- PAKCS: 108 results, checksum 70406
probeNotElem = on2 ns lists bool notElem
-- PAKCS: 198 results, checksum 2610
probeLookup = on2 ns (listsOf pairs) (option n) lookup
-- PAKCS: 404 results, checksum 474148
probeTake = on2 ints lists (list n) take
-- PAKCS: 483 results, checksum 959837
probeDrop = on2 ints lists (list n) drop
-- PAKCS: 892 results, checksum 210464
probeSplitAt = on2 ints lists (pair (list n) (list n)) splitAt
-- PAKCS: 91 results, checksum 118422
probeRepeat = on1 ns (list n) repeat
-- PAKCS: 208 results, checksum 47761
probeReplicate = on2 ints ns (list n) replicate
-- PAKCS: 432 results, checksum 971443
probeIterate = on2 [I, const O, failed, I ? id] ns (list n) iterate
-- PAKCS: 211 results, checksum 297886
probeZip = on2 shortLists shortLists (list (pair n n)) zip
-- PAKCS: 806 results, checksum 657380
probeZipWith = on3 operations shortLists shortLists (list n) zipWith
-- PAKCS: 1329 results, checksum 746756
probeZip3 = on3 shortLists shortLists shortLists (list (triple n n n)) zip3
-- PAKCS: 1135 results, checksum 736814
probeZipWith3 = on3 shortLists shortLists shortLists (list n) (zipWith3 (\x _ z -> x ? z))
-- PAKCS: 240 results, checksum 806376
probeUnzip = on1 (listsOf pairs) (pair (list n) (list n)) unzip
-- PAKCS: 39 results, checksum 414833
probeUnzip3 = on1 (listsOf functions) (triple (list n) (list n) (list n)) unzip3
  where functions = [(O, failed, O ? I O), failed]

-- Data.List

-- PAKCS: 26 results, checksum 886451
probeLast = on1 lists n last
-- PAKCS: 20 results, checksum 5668
probeMinimum = on1 lists n minimum
-- PAKCS: 26 results, checksum 787209
probeMaximum = on1 lists n maximum
-- PAKCS: 64 results, checksum 424048
probeInit = on1 lists (list n) init
-- PAKCS: 74 results, checksum 38732
probeNub = on1 lists (list n) nub
-- PAKCS: 85 results, checksum 617600
probeSort = on1 lists (list n) sort
-- PAKCS: 202 results, checksum 566088
probeCycle = on1 lists (list n) cycle
-- PAKCS: 26 results, checksum 225945
probeSum = on1 natLists nat sum
-- PAKCS: 20 results, checksum 385488
probeProduct = on1 natLists nat product
-- PAKCS: 10 results, checksum 224661
probeSumInt = on1 intLists int sum
-- PAKCS: 10 results, checksum 224645
probeProductInt = on1 intLists int product
-- PAKCS: 34 results, checksum 430264
probeSortInt = on1 intLists (list int) sort
-- PAKCS: 32 results, checksum 194528
probeSortBool = on1 boolLists (list bool) sort
-- PAKCS: 365 results, checksum 190093
probeFind = on2 tests lists (option n) find
-- PAKCS: 345 results, checksum 261960
probeFindIndex = on2 tests lists (option int) findIndex
-- PAKCS: 798 results, checksum 625754
probeFindIndices = on2 tests lists (list int) findIndices
-- PAKCS: 142 results, checksum 761718
probeElemIndex = on2 ns lists (option int) elemIndex
-- PAKCS: 200 results, checksum 727388
probeElemIndices = on2 ns lists (list int) elemIndices
-- PAKCS: 490 results, checksum 392020
probeNubBy = on2 relations lists (list n) nubBy
-- PAKCS: 626 results, checksum 879599
probeSortBy = on2 relations lists (list n) sortBy
-- PAKCS: 300 results, checksum 86904
probeDelete = on2 ns lists (list n) delete
-- PAKCS: 641 results, checksum 729354
probeIntersperse = on2 ns lists (list n) intersperse
-- PAKCS: 631 results, checksum 451336
probeDeleteBy = on3 relations ns shortLists (list n) deleteBy
-- PAKCS: 1236 results, checksum 860276
probeInsertBy = on3 relations ns shortLists (list n) insertBy
-- PAKCS: 430 results, checksum 137312
probeDifference = on2 lists shortLists (list n) (\\)
-- PAKCS: 541 results, checksum 317275
probeUnion = on2 lists shortLists (list n) union
-- PAKCS: 281 results, checksum 557709
probeIntersect = on2 lists shortLists (list n) intersect
-- PAKCS: 1586 results, checksum 880139
probeUnionBy = on3 relations shortLists shortLists (list n) unionBy
-- PAKCS: 859 results, checksum 119009
probeIntersectBy = on3 relations shortLists shortLists (list n) intersectBy
-- PAKCS: 377 results, checksum 398973
probeIntercalate = on2 shortLists nested (list n) intercalate
-- PAKCS: 67 results, checksum 664191
probeTranspose = on1 nested (list (list n)) transpose
-- PAKCS: 1864 results, checksum 831568
probePartition = on2 tests lists (pair (list n) (list n)) partition
-- PAKCS: 130 results, checksum 694679
probeGroup = on1 lists (list (list n)) group
-- PAKCS: 229 results, checksum 539344
probeInits = on1 lists (list (list n)) inits
-- PAKCS: 252 results, checksum 759883
probeTails = on1 lists (list (list n)) tails
-- PAKCS: 389 results, checksum 126586
probePermutations = on1 lists (list (list n)) permutations
-- PAKCS: 871 results, checksum 211652
probeGroupBy = on2 relations lists (list (list n)) groupBy
-- PAKCS: 1397 results, checksum 201782
probeSplit = on2 tests lists (list (list n)) split
-- PAKCS: 381 results, checksum 929596
probeReplace = on3 [I O, failed] ints shortLists (list n) replace
-- PAKCS: 174 results, checksum 508423
probeIsPrefixOf = on2 shortLists lists bool isPrefixOf
-- PAKCS: 162 results, checksum 845327
probeIsSuffixOf = on2 shortLists lists bool isSuffixOf
-- PAKCS: 162 results, checksum 884235
probeIsInfixOf = on2 shortLists lists bool isInfixOf
-- PAKCS: 137 results, checksum 28291
probeMinimumBy = on2 comparisons lists n minimumBy
-- PAKCS: 147 results, checksum 238510
probeMaximumBy = on2 comparisons lists n maximumBy
-- PAKCS: 1219 results, checksum 216182
probeScanl = on3 operations ns shortLists (list n) scanl
-- PAKCS: 1150 results, checksum 750802
probeScanr = on3 operations ns shortLists (list n) scanr
-- PAKCS: 587 results, checksum 186805
probeScanl1 = on2 operations lists (list n) scanl1
-- PAKCS: 563 results, checksum 921701
probeScanr1 = on2 operations lists (list n) scanr1
-- PAKCS: 142 results, checksum 159538
probeUnfoldr = on2 functions ns (list n) unfoldr
  where functions = [\x -> if x == I O then Nothing else Just (x, I O), \x -> Just (x, I x), const (Just failed), failed]
-- PAKCS: 790 results, checksum 513006
probeMapAccumL = on3 functions ns shortLists (pair n (list n)) mapAccumL
  where functions = [\s x -> (x, s), \s x -> (I s, x) ? failed, \_ x -> x `seq` (O, O), failed]
-- PAKCS: 793 results, checksum 220764
probeMapAccumR = on3 functions ns shortLists (pair n (list n)) mapAccumR
  where functions = [\s x -> (x, s), \s x -> (I s, x) ? failed, \_ x -> x `seq` (O, O), failed]

-- Data.Maybe

-- PAKCS: 12 results, checksum 206730
probeIsJust = on1 maybes bool isJust
-- PAKCS: 12 results, checksum 206726
probeIsNothing = on1 maybes bool isNothing
-- PAKCS: 6 results, checksum 76317
probeFromJust = on1 [Just O, Just failed, failed, Just O ? Just O] n fromJust
-- PAKCS: 47 results, checksum 414381
probeFromMaybe = on2 ns maybes n fromMaybe
-- PAKCS: 45 results, checksum 341456
probeListToMaybe = on1 lists (option n) listToMaybe
-- PAKCS: 17 results, checksum 805117
probeMaybeToList = on1 maybes (list n) maybeToList
-- PAKCS: 80 results, checksum 922453
probeCatMaybes = on1 (listsOf maybes) (list n) catMaybes
-- PAKCS: 479 results, checksum 226559
probeMapMaybe = on2 [Just, const Nothing, \x -> Nothing ? Just x, failed] lists (list n) mapMaybe

-- Data.Either

-- PAKCS: 12 results, checksum 206728
probeIsLeft = on1 eithers bool isLeft
-- PAKCS: 12 results, checksum 206728
probeIsRight = on1 eithers bool isRight
-- PAKCS: 4 results, checksum 72558
probeFromLeft = on1 eithers n fromLeft
-- PAKCS: 5 results, checksum 16758
probeFromRight = on1 eithers n fromRight
-- PAKCS: 68 results, checksum 234181
probeLefts = on1 (listsOf eithers) (list n) lefts
-- PAKCS: 77 results, checksum 698865
probeRights = on1 (listsOf eithers) (list n) rights
-- PAKCS: 135 results, checksum 345393
probePartitionEithers = on1 (listsOf eithers) (pair (list n) (list n)) partitionEithers

-- Data.Function

-- PAKCS: 574 results, checksum 810181
probeOn = on3 operations steps ns n (\f g x -> on f g x (I x))

-- Data.Nat

-- PAKCS: 10 results, checksum 214731
probeFromNat = on1 nats int fromNat
-- PAKCS: 24 results, checksum 325978
probeToNat = on1 ints nat toNat
-- PAKCS: 134 results, checksum 436700
probeAdd = on2 nats nats nat add
-- PAKCS: 44 results, checksum 284081
probeSub = on2 nats nats nat sub
-- PAKCS: 101 results, checksum 776283
probeMul = on2 nats nats nat mul
-- PAKCS: 80 results, checksum 501426
probeLeq = on2 nats nats bool leq
