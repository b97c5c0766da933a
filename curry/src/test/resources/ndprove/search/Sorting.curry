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

pivotingKeepsLength xs = length (byPivot xs) -=- length xs

chanceIsPivoting xs = byChance xs <~> byPivot xs
