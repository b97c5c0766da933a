-- The front end knows what the external combinators mean.
module Test.Prop where

infix  1 -=-, <~>, ~>, <~, <~~>, #, #<, #>, <=>
infix  1 `is`, `isAlways`, `isEventually`, `trivial`, `returns`, `sameReturns`
infixr 0 ==>

external data Prop
external data PropIO

(-=-), (<~>), (~>), (<~), (<~~>) :: Testable' a => a -> a -> Prop
(-=-), (<~>), (~>), (<~), (<~~>) external

always, eventually, uniquely :: Bool -> Prop
failing, successful, deterministic :: a -> Prop
always, eventually, uniquely, failing, successful, deterministic external

is, isAlways, isEventually :: Testable' a => a -> (a -> Bool) -> Prop
(#), (#<), (#>) :: Testable' a => a -> Int -> Prop
is, isAlways, isEventually, (#), (#<), (#>) external

(==>) :: Bool -> Prop -> Prop
for :: Testable' a => a -> (a -> Prop) -> Prop
(<=>) :: a -> a -> Prop
(==>), for, (<=>) external

forAll :: Testable' a => [a] -> (a -> Prop) -> Prop
forAll xs p = for (element xs) p
  where element (y:ys) = y ? element ys

solutionOf :: Data a => (a -> Bool) -> a
solutionOf p | p x = x where x free

-- Statistics do not change what a property says.

label :: String -> Prop -> Prop
label _ p = p

classify :: Bool -> String -> Prop -> Prop
classify _ _ p = p

trivial :: Bool -> Prop -> Prop
trivial _ p = p

collect :: a -> Prop -> Prop
collect _ p = p

collectAs :: String -> a -> Prop -> Prop
collectAs _ _ p = p

-- Outside the subset

returns :: IO a -> a -> PropIO
sameReturns :: IO a -> IO a -> PropIO
toError :: a -> PropIO
toIOError :: IO a -> PropIO
test :: a -> ([a] -> Bool) -> Prop
forValues :: [a] -> (a -> Prop) -> Prop
returns, sameReturns, toError, toIOError, test, forValues, valuesOf external
