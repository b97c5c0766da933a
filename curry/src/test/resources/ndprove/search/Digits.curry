import Test.Prop

-- Positive numbers in base three, with the last digit outermost.
data Pos = One | Two | D0 Pos | D1 Pos | D2 Pos
  deriving (Eq, Show)

data Count = None | Some Pos
  deriving (Eq, Show)

value :: Pos -> Int
value One    = 1
value Two    = 2
value (D0 p) = 3 * value p
value (D1 p) = 3 * value p + 1
value (D2 p) = 3 * value p + 2

amount :: Count -> Int
amount None     = 0
amount (Some p) = value p

up :: Pos -> Pos
up One    = Two
up Two    = D0 One
up (D0 p) = D1 p
up (D1 p) = D2 p
up (D2 p) = D0 (up p)

down :: Pos -> Pos
down Two    = One
down (D0 p) = if p == One then Two else D2 (down p)
down (D1 p) = D0 p
down (D2 p) = D1 p

digits :: Int -> Pos
digits n | n == 1         = One
         | n == 2         = Two
         | n `mod` 3 == 0 = D0 (digits (n `div` 3))
         | n `mod` 3 == 1 = D1 (digits (n `div` 3))
         | otherwise      = D2 (digits (n `div` 3))

next :: Count -> Pos
next None     = One
next (Some p) = up p

divide :: Pos -> Pos -> (Count, Count)
divide x y = if x == One then carry (None, None) else carry (divide (down x) y)
 where
  carry (q, r) = if next r == y then (Some (next q), None) else (q, Some (next r))

downUndoesUp :: Pos -> Prop
downUndoesUp p = down (up p) -=- p

upCounts :: Int -> Prop
upCounts n = n > 0 ==> up (digits n) -=- digits (n + 1)

remainder :: Pos -> Pos -> Prop
remainder x y = amount (snd (divide x y)) -=- value x `mod` value y
