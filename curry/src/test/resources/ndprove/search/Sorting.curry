{-# OPTIONS_FRONTEND -F --pgmF=currypp --optF=defaultrules #-}
import Test.Prop

place :: a -> [a] -> [a]
place x ys     = x : ys
place x (y:ys) = y : place x ys

shuffle :: [a] -> [a]
shuffle []     = []
shuffle (x:xs) = place x (shuffle xs)

ordered :: [Int] -> Bool
ordered []       = True
ordered [_]      = True
ordered (x:y:zs) = x <= y && ordered (y:zs)

byChance :: [Int] -> [Int]
byChance xs | ordered ys = ys
 where ys = shuffle xs

byPivot :: [Int] -> [Int]
byPivot []     = []
byPivot (x:xs) = byPivot (filter (<= x) xs) ++ [x] ++ byPivot (filter (> x) xs)

pivotingSorts xs = always (ordered (byPivot xs))

chanceIsPivoting xs = byChance xs <~> byPivot xs

largest :: [Int] -> Int
largest []     = 0
largest (x:xs) = max x (largest xs)

pivotingKeepsLargest xs = largest (byPivot xs) -=- largest xs

least :: Int -> [Int] -> [Int] -> (Int, [Int])
least m rest []     = (m, rest)
least m rest (y:ys) = if m <= y then least m (y:rest) ys else least y (m:rest) ys

bySelection :: [Int] -> [Int]
bySelection []     = []
bySelection (x:xs) = case least x [] xs of (m, rest) -> m : bySelection rest

selectingSorts xs = always (ordered (bySelection xs))

shufflesTurn :: [Int] -> [Int] -> Prop
shufflesTurn xs ys = shuffle (xs ++ ys) ~> ys ++ xs

bySwapping :: [Int] ->DET [Int]
bySwapping (xs ++ [x,y] ++ ys) | x > y = bySwapping (xs ++ [y,x] ++ ys)
bySwapping'default xs = xs

data Tree = Tip | Fork Tree Int Tree

grow :: Int -> Tree -> Tree
grow x Tip          = Fork Tip x Tip
grow x (Fork l y r) = if x < y then Fork (grow x l) y r else Fork l y (grow x r)

listed :: Tree -> [Int]
listed Tip          = []
listed (Fork l x r) = listed l ++ x : listed r

treesSortAlike xs = listed (foldr grow Tip xs) -=- byPivot xs
