-- Peano numbers. At Nat, the operators +, - and * are add, sub and mul.
module Data.Nat (Nat(..), fromNat, toNat, add, sub, mul, leq) where

data Nat = Z | S Nat deriving (Eq, Num)

instance Show Nat where
  show n = show (fromNat n)

instance Read Nat where
  readsPrec d s = [(toNat n, t) | (n, t) <- readsPrec d s]

negate'Nat, abs'Nat, signum'Nat :: Nat -> Nat
negate'Nat n = sub Z n
abs'Nat n = n
signum'Nat n = case n of { Z -> Z; S _ -> S Z }

fromNat :: Nat -> Int
fromNat Z     = 0
fromNat (S n) = 1 + fromNat n

toNat :: Int -> Nat
toNat n | n == 0 = Z
        | n > 0  = S (toNat (n - 1))

add, sub, mul :: Nat -> Nat -> Nat
add Z     n = n
add (S m) n = S (add m n)

sub m n | add n difference == m = difference
  where difference free

mul Z     _ = Z
mul (S m) n = add n (mul m n)

leq :: Nat -> Nat -> Bool
leq Z     _     = True
leq (S _) Z     = False
leq (S m) (S n) = leq m n
