-- As Library, for characters, showing and reading, monoids, monads and hand-written instances.
import Control.Applicative
import Control.Monad
import Data.Char
import Data.Functor.Compose
import Data.Functor.Const
import Data.Functor.Identity
import Data.List
import Data.Monoid
import Data.Nat
import Numeric
import Probe
import qualified Text.Show as T

char :: Char -> Tree
char c = int (ord c)

-- A flat view, since Probe looks only so deep.
text :: String -> Tree
text s = Tree 0 [list char s, int (foldl (\h c -> (31 * h + ord c) `mod` 9973) 1 s)]

unit :: () -> Tree
unit () = int 0

choice :: (a -> Tree) -> Either N a -> Tree
choice view e = case e of { Left m -> Tree 0 [n m]; Right x -> Tree 1 [view x] }

parses :: (a -> Tree) -> [(a, String)] -> Tree
parses view = list (pair view (int . length))

chars :: [Char]
chars = "\0\5\a\t\n\r\SO\US !\"'/0179:@AFGZ[\\`afgz{~\DEL\128\159\160\254\255\5760\8193\1114111"
        ++ [failed, 'a' ? '0']

strings :: [String]
strings =
  [ "", "a", " a  b ", "a\n\nb\n", "\n", "\"'\\\1\&2", 'a' : failed, ['a', failed], 'a' : ' ' : failed
  , 'a' : '\n' : failed, ['a' ? ' ', 'b' ? '\n'], failed ]

sources :: [String]
sources =
  [ "", " ", "12 x", "-3", "(4)", "( - 4 )", "1.5e-3x", "1.x", "1e", "2e+", "2E7", "'a'b", "'\\n'", "'\\10'"
  , "'\\''", "\'\'\'", "\"a\\\"b\" c", "\"\\1234\"", "\"open", "ab_'1 c", "<=>x", "_x", "[1, 2]", "[]", "[1,]"
  , "['a']", "True", "((LT))", "(1,True)", "()", "Just (-1)", "Just -1", "Nothing", "Left 'a'", "\167", "fF g"
  , '1' : failed, '1' : ' ' : failed, 'a' : failed, '(' : failed, ['1' ? 'a'], failed ]

escapes :: [String]
escapes = ["'\\^A'", "'\\x1F'", "'\\o17'", "'\\DEL'", "'\\q'", "\"a\\&b\"", "\"a\\  \\b\"", "\"\\ x\""]

infixr 5 :+:

data Term = Leaf | Int :+: Term | Pair Int (Maybe Term) | Named { left, right :: Int }
  deriving (Show, Read)

newtype Boxed = Boxed Int deriving (Show, Read)

terms :: [Term]
terms =
  [ Leaf, (-1) :+: 2 :+: Leaf, Pair (-1) (Just Leaf), Named (-1) 2, Pair 1 failed, failed
  , (1 ? 2) :+: Leaf ]

termSources :: [String]
termSources =
  [ "Leaf", "1 :+: Leaf", "1 :+: (2 :+: Leaf)", "1 :+: 2 :+: Leaf", "Pair 1 (Just Leaf)", "Pair 1 Just Leaf"
  , "Named {left = -1, right = 2}", "Named 1 2" ]

-- Instances that break the laws show which methods a function calls.

data Skew = Skew Int

instance Eq Skew where
  Skew a == Skew b = a == b || a + 1 == b
  Skew a /= Skew b = a > b

instance Ord Skew where
  Skew a <= Skew b = (a + b) `mod` 3 /= 0 || a < b

instance Num Skew where
  Skew a + Skew b = Skew (2 * a + b)
  Skew a * Skew b = Skew ((3 * a + b + 1) `mod` 1000)
  negate (Skew a) = Skew (7 - a)
  fromInt a = Skew (a + 1)

instance Enum Skew where
  fromEnum (Skew a) = a + 1
  toEnum a = Skew (2 * a)

instance Real Skew

instance Integral Skew where
  divMod (Skew a) (Skew b) = (Skew (a + b), Skew (a * b))
  quotRem (Skew a) (Skew b) = (Skew (a - b), Skew a)

instance Show Skew where
  show (Skew a) = replicate a '|'

data Ranked = Ranked Int deriving Eq

instance Ord Ranked where
  compare (Ranked a) (Ranked b) = compare (a `mod` 2) b

data Around = Empty | Around Skew Bool Skew deriving (Eq, Ord, Show)

skew :: Skew -> Tree
skew (Skew a) = int a

skews :: [Skew]
skews = [Skew 0, Skew 1, Skew 2, failed, Skew (0 ? 3)]

skewLists :: [[Skew]]
skewLists = map (map Skew) [[], [1], [0, 1, 2], [2, 1, 1, 0], [1, failed], [0 ? 2, 1], 3 : failed]

arounds :: [Around]
arounds =
  [Empty, Around (Skew 0) True (Skew 1), Around (Skew 1) False failed, Around (Skew (1 ? 2)) True (Skew 2)]

comparing :: Ord a => a -> a -> [Bool]
comparing x y = [x == y, x /= y, x < y, x <= y, x > y, x >= y, compare x y == LT]

-- A monad that keeps the order of its effects, and has only the methods that it must.

newtype Logged a = Logged ([Int], a)

instance Functor Logged where
  fmap f (Logged (w, x)) = Logged (1 : w, f x)

instance Applicative Logged where
  pure x = Logged ([2], x)
  Logged (v, f) <*> Logged (w, x) = Logged (v ++ 3 : w, f x)

instance Monad Logged where
  Logged (v, x) >>= f = case f x of Logged (w, y) -> Logged (v ++ 4 : w, y)

logged :: (a -> Tree) -> Logged a -> Tree
logged view (Logged (w, x)) = Tree (foldl (\h i -> (7 * h + i) `mod` 9973) 0 w) [view x]

logs :: [Logged N]
logs = [Logged ([5], O), Logged ([6], I failed), Logged ([0] ? [], O ? I O), failed]

logging :: N -> Logged N
logging x = Logged ([5] ? [6], I x)

-- Data types with parameters of higher kind.

newtype StateT s m a = StateT (s -> m (a, s))

runStateT :: StateT s m a -> s -> m (a, s)
runStateT (StateT f) s = f s

instance Monad m => Functor (StateT s m) where
  fmap f m = m >>= return . f

instance Monad m => Applicative (StateT s m) where
  pure x = StateT (\s -> return (x, s))
  (<*>) = ap

instance Monad m => Monad (StateT s m) where
  m >>= f = StateT (\s -> do { (x, t) <- runStateT m s; runStateT (f x) t })

swapping :: Monad m => s -> StateT s m s
swapping new = StateT (\old -> return (old, new))

data Fix f = In (f (Fix f))

cata :: Functor f => (f a -> a) -> Fix f -> a
cata f (In x) = f (fmap (cata f) x)

twoWays :: [N -> [N]]
twoWays = [\x -> [x, I x], const [], \x -> [O ? x], \x -> x : failed, failed]

checks :: [N -> Maybe N]
checks = [Just, const Nothing, \x -> if x == O then Nothing else Just (x ? O), failed]

combinations :: Monad m => [m N -> m N -> m N]
combinations =
  [(<*), (*>), (>>), liftA2 const, liftM2 (\_ y -> y), \a b -> fmap const a <*> b, \a b -> ap (I <$ a) b]

-- PAKCS: 86 results, checksum 585966
probeIsUpper = on1 chars bool isUpper
-- PAKCS: 86 results, checksum 585968
probeIsLower = on1 chars bool isLower
-- PAKCS: 86 results, checksum 585976
probeIsAlpha = on1 chars bool isAlpha
-- PAKCS: 86 results, checksum 585986
probeIsAlphaNum = on1 chars bool isAlphaNum
-- PAKCS: 86 results, checksum 585970
probeIsSpace = on1 chars bool isSpace
-- PAKCS: 86 results, checksum 585968
probeIsDigit = on1 chars bool isDigit
-- PAKCS: 86 results, checksum 585964
probeIsBinDigit = on1 chars bool isBinDigit
-- PAKCS: 86 results, checksum 585966
probeIsOctDigit = on1 chars bool isOctDigit
-- PAKCS: 86 results, checksum 585978
probeIsHexDigit = on1 chars bool isHexDigit
-- PAKCS: 86 results, checksum 586028
probeIsAscii = on1 chars bool isAscii
-- PAKCS: 86 results, checksum 586036
probeIsLatin1 = on1 chars bool isLatin1
-- PAKCS: 86 results, checksum 585968
probeIsAsciiLower = on1 chars bool isAsciiLower
-- PAKCS: 86 results, checksum 585966
probeIsAsciiUpper = on1 chars bool isAsciiUpper
-- PAKCS: 86 results, checksum 585980
probeIsControl = on1 chars bool isControl
-- PAKCS: 86 results, checksum 847922
probeToUpper = on1 chars char toUpper
-- PAKCS: 86 results, checksum 848498
probeToLower = on1 chars char toLower
-- PAKCS: 84 results, checksum 934064
probeSucc = on1 chars char succ
-- PAKCS: 84 results, checksum 837919
probePred = on1 chars char pred
-- PAKCS: 14 results, checksum 750313
probeChr = on1 [-1, 0, 97, 1114111, 1114112, failed, 1 ? 2] char chr
-- PAKCS: 12 results, checksum 263040
probeDigitToInt = on1 (failed : "09afAF") int digitToInt
-- PAKCS: 8 results, checksum 82564
probeIntToDigit = on1 [0, 9, 10, 15, failed] char intToDigit
-- PAKCS: 12 results, checksum 797527
probeBounds = on0 (pair char (pair colour bool)) (minBound ? maxBound)
-- PAKCS: 269 results, checksum 646611
probeCharRanges = on2 (failed : "adz") "bdy" (list (list char)) (\c d -> map (take 3) [[c ..], [c .. d], [c, d ..], [c, d .. 'x']])
-- PAKCS: 160 results, checksum 95145
probeCharOrder = on2 ['a', 'b', failed, 'a' ? 'c'] ['a', 'b', failed] (list bool) comparing
-- PAKCS: 70 results, checksum 321556
probeEqString = on2 strings (take 3 strings) bool eqString
-- PAKCS: 90 results, checksum 982154
probeLines = on1 strings (list (list char)) lines
-- PAKCS: 77 results, checksum 7116
probeWords = on1 strings (list (list char)) words
-- PAKCS: 65 results, checksum 884587
probeUnlines = on1 (listsOf (take 2 strings ++ [failed])) text unlines
-- PAKCS: 51 results, checksum 244821
probeUnwords = on1 (listsOf (take 2 strings ++ [failed])) text unwords
-- PAKCS: 88 results, checksum 81832
probeStringCase = on2 strings bools int (\s b -> case (s, b) of { ("a", True) -> 1; ("", _) -> 2; _ -> 3 })
-- PAKCS: 92 results, checksum 573460
probeStringCaseSecond = on2 bools strings int (\b s -> case (b, s) of { (True, "a") -> 1; (_, ' ' : _) -> 2; _ -> 3 })
-- PAKCS: 18 results, checksum 800155
probeStringRules = on1 strings int (\s -> fcase s of { "a" -> 1; 'a' : _ -> 2; "" -> 3 })
-- PAKCS: 301 results, checksum 608105
probeSplitOn = on2 [" ", "  ", "\nb", ' ' : failed] strings (list (list char)) splitOn
-- PAKCS: 43 results, checksum 865689
probeDiagonal = on1 nested (list n) diagonal
-- PAKCS: 512 results, checksum 473547
probeShowChar = on1 chars text show
-- PAKCS: 712 results, checksum 429649
probeShowString = on1 (map (: "1") chars ++ strings) text show
-- PAKCS: 316 results, checksum 536810
probeShowInt = on2 [0, 6, 7, failed] (120 : -45 : ints) text (\d i -> showsPrec d i ".")
-- PAKCS: 75 results, checksum 908328
probeShowList = on1 intLists text show
-- PAKCS: 24 results, checksum 643513
probeShowTuple = on1 [(-1, (), [Just LT]), (1, failed, []), failed] text (show :: (Int, (), [Maybe Ordering]) -> String)
-- PAKCS: 448 results, checksum 359566
probeShowDerived = on2 [0, 5, 6, 11, failed] terms text (\d t -> showsPrec d t ".")
-- PAKCS: 48 results, checksum 143063
probeShowNewtype = on1 [Boxed (-1), failed, Boxed 1 ? Boxed 2] text show
-- PAKCS: 102 results, checksum 14659
probeShowNat = on1 nats text (show . Just)
-- PAKCS: 64 results, checksum 275062
probeShowWritten = on1 arounds text (\a -> show [a])
-- PAKCS: 532 results, checksum 934870
probeShowParen = on2 bools strings text (\b s -> showParen b (showString s . showChar 'x') ".")
-- PAKCS: 41 results, checksum 378570
probeShowTupleOf = on1 (listsOf ["a", failed]) text (\ss -> showTuple (map showString ss) ".")
-- PAKCS: 88 results, checksum 721664
probeTextShows = on1 ints text (\i -> T.showParen (i > 0) (T.shows i . T.showChar 'a' . T.showString "b") "")
-- PAKCS: 540 results, checksum 662635
probeLex = on1 (sources ++ escapes) (parses text) lex
-- PAKCS: 104 results, checksum 915032
probeReadsInt = on1 sources (parses int) reads
-- PAKCS: 94 results, checksum 549585
probeReadsChar = on1 sources (parses char) reads
-- PAKCS: 112 results, checksum 864565
probeReadsString = on1 sources (parses text) reads
-- PAKCS: 90 results, checksum 959867
probeReadsList = on1 sources (parses (list int)) reads
-- PAKCS: 84 results, checksum 658230
probeReadsPair = on1 sources (parses (pair int bool)) reads
-- PAKCS: 82 results, checksum 455350
probeReadsUnit = on1 sources (parses unit) reads
-- PAKCS: 82 results, checksum 311647
probeReadsOrdering = on1 sources (parses order) reads
-- PAKCS: 174 results, checksum 657714
probeReadsMaybe = on2 [0, 11] sources (parses (option int)) readsPrec
-- PAKCS: 112 results, checksum 588075
probeReadsNat = on1 sources (parses nat) reads
-- PAKCS: 174 results, checksum 94561
probeReadsDerived = on2 [0, 6, 11] termSources (parses (text . (show :: Term -> String))) readsPrec
-- PAKCS: 8 results, checksum 827322
probeRead = on1 sources int read
-- PAKCS: 376 results, checksum 142333
probeReadShown = on1 (take 40 chars) (pair char text) (\c -> (read (show c), read (show [c, '1'])))
-- PAKCS: 566 results, checksum 600670
probeNumeric = on2 [readInt, readNat, readHex, readOct, readBin] sources (parses int) ($)
-- PAKCS: 40 results, checksum 110737
probeNatMethods = on2 [negate, abs, signum] nats nat ($)
-- PAKCS: 400 results, checksum 94736
probeSkewOrder = on2 skews skews (list bool) comparing
-- PAKCS: 100 results, checksum 368844
probeSkewExtremes = on2 skews skews (pair skew skew) (\x y -> (min x y, max x y))
-- PAKCS: 784 results, checksum 22789
probeRankedOrder = on2 ints ints (list bool) (\a b -> comparing (Ranked a) (Ranked b))
-- PAKCS: 304 results, checksum 78352
probeAroundOrder = on2 arounds arounds (list bool) comparing
-- PAKCS: 818 results, checksum 673716
probeSkewListOrder = on2 skewLists skewLists (list bool) comparing
-- PAKCS: 400 results, checksum 883290
probeSkewPairOrder = on2 skews skews (list bool) (\x y -> comparing (x, Just y) (y, Just x))
-- PAKCS: 353 results, checksum 985267
probeSkewMembers = on2 skews skewLists (list bool) (\x xs -> [elem x xs, notElem x xs, elemIndex x xs == Just 1, lookup x (zip xs "ab") == Just 'a'])
-- PAKCS: 138 results, checksum 137703
probeSkewLists = on2 [nub, sort, delete (Skew 1), concat . group] skewLists (list skew) ($)
-- PAKCS: 626 results, checksum 459548
probeSkewSets = on3 [union, intersect, (\\)] skewLists skewLists (list skew) (\f xs ys -> f xs ys)
-- PAKCS: 266 results, checksum 545120
probeSkewParts = on3 [isPrefixOf, isSuffixOf, isInfixOf] skewLists skewLists bool (\f xs ys -> f xs ys)
-- PAKCS: 44 results, checksum 963110
probeSkewFolds = on2 [sum, product, minimum, maximum] skewLists skew ($)
-- PAKCS: 345 results, checksum 45012
probeSkewArithmetic = on2 skews skews (list skew) (\x y -> [x - y, -1, div x y, mod x y, quot x y, rem x y])
-- PAKCS: 70 results, checksum 47044
probeSkewPower = on2 skews [0, 1, 2, 3, 6, 7, 13] skew (\x e -> x ^ (e :: Int))
-- PAKCS: 20 results, checksum 883569
probeSkewParity = on1 skews (pair bool bool) (\x -> (even x, odd x))
-- PAKCS: 750 results, checksum 63922
probeSkewRanges = on2 skews skews (list (list skew)) (\x y -> map (take 2) [[succ x, pred x], [x ..], [x .. y], [x, y ..], [x, y .. y]])
-- PAKCS: 43 results, checksum 865689
probeMonoidList = on1 nested (list n) (\xss -> mappend (mconcat xss) mempty)
-- PAKCS: 50 results, checksum 863417
probeMonoidOrdering = on2 orders orders order (\a b -> mconcat [a, b])
-- PAKCS: 13 results, checksum 527045
probeMonoidMaybe = on2 [Nothing, Just LT, Just failed, failed] [Nothing, Just EQ, failed] (option order) mappend
-- PAKCS: 8 results, checksum 412757
probeMonoidTuples = on1 [(LT, ()), (EQ, failed), failed] (pair order unit) (\x -> case mappend (x, EQ, (), [O]) (x, LT, (), []) of (y, _, _, _) -> y)
-- PAKCS: 38 results, checksum 52870
probeMonoidFunction = on1 ns (list n) (mconcat [(: []), mempty, \x -> [I x]])
-- PAKCS: 28 results, checksum 857306
probeMonoidTruths = on1 boolLists (pair bool bool) (\bs -> (getAll (mconcat (map All bs)), getAny (mconcat (map Any bs))))
-- PAKCS: 25 results, checksum 942400
probeMonoidNumbers = on1 skewLists (pair skew skew) (\xs -> (getSum (mconcat (map Sum xs)), getProduct (mconcat (map Product xs))))
-- PAKCS: 172 results, checksum 161135
probeMonoidEnds = on2 maybes maybes (pair (option n) (option n)) (\a b -> (getFirst (mappend (First a) (First b)), getLast (mappend (Last a) (Last b))))
-- PAKCS: 373 results, checksum 868844
probeWrapperMonads = on2 steps ns (list n) (\f x -> [getSum (pure f <*> (Sum x >>= Sum)), getProduct (Product x >>= \y -> f <$> pure y), runIdentity (pure f <*> (Identity x >>= pure)), getConst (fmap f (Const x))])
-- PAKCS: 36 results, checksum 170936
probeEndMonads = on1 maybes (pair (option n) (option n)) (\m -> (getFirst (pure I <*> First m >>= pure), getLast (Last m >>= \x -> I <$> Last m <* pure x)))
-- PAKCS: 266 results, checksum 697459
probeComposed = on1 (listsOf maybes) (list (option n)) (\ms -> getCompose (liftA2 const (I <$> Compose ms) (pure I <*> Compose ms)))
-- PAKCS: 6 results, checksum 405526
probeSome = on1 [Nothing, failed] (pair (option (list n)) (option (list n))) (\m -> (some m, many m))
-- PAKCS: 266 results, checksum 712968
probeAlternative = on2 maybes maybes (pair (option n) (list n)) (\a b -> (a <|> b <|> empty, maybe empty pure a <|> [O]))
-- PAKCS: 87 results, checksum 310902
probeReader = on1 ns (list n) (sequence [pure O, I <$> I, const <*> I, liftA2 const I id, I >>= const])
-- PAKCS: 201 results, checksum 690538
probeDoList = on1 (listsOf maybes) (list n) (\ms -> do { Just x <- ms; let { y = x ? O }; _ <- ms; return y })
-- PAKCS: 11 results, checksum 624879
probeDoMaybe = on1 pairs (option n) (\q -> do { ~(a, _) <- Just q; (_, b) <- Just q; I _ <- Just b; return a })
-- PAKCS: 126 results, checksum 930959
probeBindList = on2 shortLists twoWays (list n) (>>=)
-- PAKCS: 41 results, checksum 921595
probeBindMaybe = on2 maybes checks (option n) (flip (=<<))
-- PAKCS: 87 results, checksum 104800
probeBindEither = on2 eithers eithers (choice n) (\a b -> a >>= \x -> fmap (const x) b)
-- PAKCS: 876 results, checksum 885711
probeKleisli = on3 twoWays twoWays ns (pair (list n) (list n)) (\f g x -> ((f >=> g) x, (f <=< g) x))
-- PAKCS: 209 results, checksum 600333
probeMapMList = on2 twoWays shortLists (list (list n)) mapM
-- PAKCS: 211 results, checksum 165187
probeMapMMaybe = on2 checks lists (option (list n)) mapM
-- PAKCS: 111 results, checksum 548951
probeFilterM = on1 shortLists (list (list n)) (filterM (\x -> [x == O, False ? True]))
-- PAKCS: 187 results, checksum 189543
probeFoldM = on2 twoWays shortLists (list n) (\f -> foldM (\a x -> f a ++ [x]) O)
-- PAKCS: 43 results, checksum 865689
probeJoin = on1 nested (list n) join
-- PAKCS: 228 results, checksum 170263
probeReplicateM = on2 ints logs (pair (logged (list n)) (logged unit)) (\i m -> (replicateM (min i 3) m, replicateM_ (min i 3) m))
-- PAKCS: 24 results, checksum 321037
probeWhen = on1 bools (pair (logged unit) (logged unit)) (\b -> (when b (Logged ([5], ())), unless b (Logged ([6], ()))))
-- PAKCS: 321 results, checksum 798147
probeLoggedLists = on2 [sequence . map logging, mapM logging, flip forM logging, sequenceA . map logging, zipWithM (const logging) [O, O], filterM (fmap (== O) . logging), fmap fst . mapAndUnzipM (\x -> pure (x, x))] shortLists (logged (list n)) ($)
-- PAKCS: 225 results, checksum 453630
probeLoggedUnits = on2 [sequence_ . map logging, mapM_ logging, flip forM_ logging, sequenceA_ . map logging, zipWithM_ (const logging) [O, O], foldM_ (const logging) O, void . pure] shortLists (logged unit) ($)
-- PAKCS: 246 results, checksum 994711
probeLoggedLifts = on2 logs logs (list (logged n)) (\a b -> [liftA I a, liftA3 (\_ _ z -> z) a b a, liftM3 (\x _ _ -> x) a b a, join (return a)])
-- PAKCS: 44 results, checksum 192911
probeState = on1 shortLists (option (pair (list n) n)) (\xs -> runStateT (mapM swapping xs) O)
-- PAKCS: 36 results, checksum 630872
probeStateTwice = on1 ns (choice (pair (pair n n) bool)) (\x -> runStateT (runStateT (swapping x >> swapping O) (I O)) True)
-- PAKCS: 6 results, checksum 976138
probeCata = on1 [In Nothing, In (Just (In Nothing)), In (Just failed)] n (cata (maybe O I))
-- PAKCS: 1350 results, checksum 490454
probeCombineList = on3 combinations shortLists shortLists (list n) (\f a b -> f a b)
-- PAKCS: 548 results, checksum 571926
probeCombineMaybe = on3 combinations maybes maybes (option n) (\f a b -> f a b)
-- PAKCS: 618 results, checksum 994347
probeCombineEither = on3 combinations eithers eithers (choice n) (\f a b -> f a b)
-- PAKCS: 366 results, checksum 341290
probeCombineLogged = on3 combinations logs logs (logged n) (\f a b -> f a b)
