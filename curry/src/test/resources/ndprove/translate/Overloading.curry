-- Classes, higher kinds and characters, which the translation must never see as such.
import Control.Monad
import Data.Char
import Data.Functor.Identity
import Data.Monoid
import Test.Prop

newtype StateT s m a = StateT { runStateT :: s -> m (a, s) }

type State s = StateT s Identity

instance Monad m => Functor (StateT s m) where
  fmap f m = m >>= return . f

instance Monad m => Applicative (StateT s m) where
  pure x = StateT (\s -> return (x, s))
  (<*>) = ap

instance Monad m => Monad (StateT s m) where
  m >>= f = StateT (\s -> runStateT m s >>= \(x, t) -> runStateT (f x) t)

swap :: Monad m => s -> StateT s m s
swap new = StateT (\old -> return (old, new))

shifted :: [a] -> a -> ([a], a)
shifted xs x = runIdentity (runStateT (mapM swap xs) x)

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Eq, Show)

instance Functor Tree where
  fmap _ Leaf         = Leaf
  fmap f (Node l x r) = Node (fmap f l) (f x) (fmap f r)

class Collection f where
  folded :: Monoid m => (a -> m) -> f a -> m
  size :: f a -> Int
  size = getSum . folded (const (Sum 1))

instance Collection Tree where
  folded _ Leaf         = mempty
  folded f (Node l x r) = folded f l `mappend` f x `mappend` folded f r

data Fix f = In (f (Fix f))

depth :: Fix Maybe -> Int
depth (In m) = case m of { Nothing -> 0; Just inner -> 1 + depth inner }

data Rose f a = Rose a (f (Rose f a))

label' :: Rose f a -> a
label' (Rose x _) = x

newtype Parser a = Parser (String -> [(a, String)])

parse :: Parser a -> String -> [(a, String)]
parse (Parser p) = p

instance Functor Parser where
  fmap f p = Parser (\s -> [(f x, t) | (x, t) <- parse p s])

instance Applicative Parser where
  pure x = Parser (\s -> [(x, s)])
  p <*> q = Parser (\s -> [(f x, u) | (f, t) <- parse p s, (x, u) <- parse q t])

instance Alternative Parser where
  empty = Parser (const [])
  p <|> q = Parser (\s -> take 1 (parse p s ++ parse q s))

digit :: Parser Int
digit = Parser (\s -> [(digitToInt c, t) | c : t <- [s], isDigit c])

data Parity = Parity Int deriving Show

instance Eq Parity where
  Parity m == Parity n = even m == even n

data Suit = Clubs | Hearts deriving (Eq, Ord, Show, Read, Enum, Bounded)

describe :: Show a => a -> String
describe x = "<" ++ show x ++ ">"

shiftKeepsLength xs x = length (fst (shifted xs x)) -=- length xs
stateUnit x s = runStateT (return x >>= swap) s -=- (runStateT (swap x) s :: Maybe (Bool, Bool))
functorIdentity t = fmap id t -=- (t :: Tree Bool)
mapKeepsSize t = size (fmap not t) -=- size (t :: Tree Bool)
depthIsNatural x = always (depth x >= 0)
roseLabel x = label' (Rose x []) -=- (x :: Bool)
manyDigits = parse (many digit) "12a" -=- [([1, 2], "a")]
parityShifts n = Parity (n + 2) -=- Parity n
paritySets n = Parity n <~> Parity n
suitsAreRead s = read (show s) -=- (s :: Suit)
describedIsBracketed t = head (describe (t :: Tree Int)) -=- '<'
codesComeBack c = chr (ord c) -=- c
upperIsIdempotent c = toUpper (toUpper c) -=- toUpper c
someLetter = successful (c =:= 'x' &> ord c) where c free
joinIsConcat xss = join xss -=- concat (xss :: [[Bool]])
anyMonad x = (return x >>= return) -=- [x :: Bool]
