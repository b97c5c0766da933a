-- Call-time choice, after Antoy, Hanus and Libby,
-- "Proving Non-Deterministic Computations in Agda".
module Double where

import Prelude hiding (even)

import Data.Nat
import Test.Prop

eo :: Nat -> Nat
eo n = n ? S n

double :: Nat -> Nat
double x = add x x

even :: Nat -> Bool
even Z         = True
even (S Z)     = False
even (S (S n)) = even n

-- Both uses of x in double share one choice.
doubleIsEven n = always (even (double (eo n)))
