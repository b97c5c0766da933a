module Data.List (module Data.List, last, init, sum, product, minimum, maximum) where

infix 5 \\

find :: (a -> Bool) -> [a] -> Maybe a
find _ []     = Nothing
find p (x:xs) = if p x then Just x else find p xs

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices p xs = from 0 xs
  where from _ []     = []
        from n (y:ys) = if p y then n : from (n + 1) ys else from (n + 1) ys

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex p xs = find (\_ -> True) (findIndices p xs)

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x xs = findIndex (x ==) xs

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x xs = findIndices (x ==) xs

nub, nub'Plain :: Eq a => [a] -> [a]
nub xs = nubBy (==) xs
nub'Plain []     = []
nub'Plain (x:xs) = x : filter (x /=) (nub xs)

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy _    []     = []
nubBy same (x:xs) = x : nubBy same (filter (\y -> not (same x y)) xs)

delete :: Eq a => a -> [a] -> [a]
delete _ []     = []
delete x (y:ys) = if x == y then ys else y : delete x ys

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _    _ []     = []
deleteBy same x (y:ys) = if same x y then ys else y : deleteBy same x ys

(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
xs \\ []     = xs
xs \\ (y:ys) = delete y xs \\ ys
union []     ys = ys
union (x:xs) ys = if x `elem` ys then union xs ys else x : union xs ys
intersect xs ys = filter (`elem` ys) xs

intersperse :: a -> [a] -> [a]
intersperse _   []       = []
intersperse _   [x]      = [x]
intersperse gap (x:y:ys) = x : gap : intersperse gap (y:ys)

intercalate :: [a] -> [[a]] -> [a]
intercalate gap xss = concat (intersperse gap xss)

transpose :: [[a]] -> [[a]]
transpose []              = []
transpose ([]     : rows) = transpose rows
transpose ((x:xs) : rows) = (x : map head rows) : transpose (xs : map tail rows)

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ []     = ([], [])
partition p (x:xs) = case partition p xs of
  (yes, no) -> if p x then (x : yes, no) else (yes, x : no)

group :: Eq a => [a] -> [[a]]
group xs = groupBy (==) xs

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _    []     = []
groupBy same (x:xs) = let parts = span (same x) xs in (x : fst parts) : groupBy same (snd parts)

inits, tails :: [a] -> [[a]]
inits []     = [[]]
inits (x:xs) = [] : map (x :) (inits xs)
tails []     = [[]]
tails (x:xs) = (x:xs) : tails xs

replace :: a -> Int -> [a] -> [a]
replace _ _ []     = []
replace x n (y:ys) = if n == 0 then x : ys else y : replace x (n - 1) ys

isPrefixOf, isSuffixOf, isInfixOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf []     _      = True
isPrefixOf (_:_)  []     = False
isPrefixOf (x:xs) (y:ys) = x == y && isPrefixOf xs ys
isSuffixOf xs ys = isPrefixOf (reverse xs) (reverse ys)
isInfixOf xs ys = any (isPrefixOf xs) (tails ys)

sort, sort'Flat :: Ord a => [a] -> [a]
sort xs = sortBy (<=) xs
sort'Flat []     = []
sort'Flat (x:xs) = insert x (sort'Flat xs)

insert :: Ord a => a -> [a] -> [a]
insert x []     = [x]
insert x (y:ys) = if x <= y then x : y : ys else y : insert x ys

-- Which elements are compared shows if the order is partial, or if elements fail or choose.
-- Neighbouring runs are merged in rounds, starting from single elements.
sortBy :: (a -> a -> Bool) -> [a] -> [a]
sortBy before xs = rounds (firstRound xs)
  where
    firstRound []       = []
    firstRound [y]      = [[y]]
    firstRound (y:z:ys) = if before y z then [y, z] : firstRound ys else [z, y] : firstRound ys
    rounds runs = case runs of []    -> []
                               [run] -> run
                               _     -> rounds (nextRound runs)
    nextRound runs = case runs of one:other:rest -> merged one other : nextRound rest
                                  _              -> runs
    merged []     zs = zs
    merged (y:ys) zs = case zs of
      []     -> y : ys
      z:rest -> if before y z then y : merged ys zs else z : merged (y:ys) rest

insertBy :: (a -> a -> Bool) -> a -> [a] -> [a]
insertBy _      x []     = [x]
insertBy before x (y:ys) = if before x y then x : y : ys else y : insertBy before x ys

minimumBy, maximumBy :: (a -> a -> Ordering) -> [a] -> a
minimumBy order xs = foldl1 (\x y -> if order x y == GT then y else x) xs
maximumBy order xs = foldl1 (\x y -> if order x y == GT then x else y) xs

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl f z xs = z : case xs of []   -> []
                              y:ys -> scanl f (f z y) ys

scanl1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ []     = []
scanl1 f (x:xs) = scanl f x xs

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ z []     = [z]
scanr f z (x:xs) = let later = scanr f z xs in f x (head later) : later

cycle :: [a] -> [a]
cycle (x:xs) = x : xs ++ cycle (x:xs)

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step seed = case step seed of Nothing        -> []
                                      Just (x, next) -> x : unfoldr step next

-- Those that move only the first n elements come before those that move more.
permutations :: [a] -> [[a]]
permutations xs = xs : moving xs []
  where moving []     _    = []
        moving (y:ys) seen = [p ++ ys | q <- permutations seen, p <- inside y q]
                             ++ moving ys (y : seen)
        inside _ []     = []
        inside y (z:zs) = (y : z : zs) : map (z :) (inside y zs)

unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
unionBy same xs ys = xs ++ foldl (\rest x -> deleteBy same x rest) (nubBy same ys) xs
intersectBy same xs ys = if null xs || null ys then [] else filter (\x -> any (same x) ys) xs

split :: (a -> Bool) -> [a] -> [[a]]
split _ []     = [[]]
split p (x:xs) = if p x then [] : parts else (x : head parts) : tail parts
  where parts = split p xs

scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr1 _ []       = []
scanr1 _ [x]      = [x]
scanr1 f (x:y:ys) = let later = scanr1 f (y:ys) in f x (head later) : later

mapAccumL, mapAccumR :: (s -> a -> (s, b)) -> s -> [a] -> (s, [b])
mapAccumL _ state []     = (state, [])
mapAccumL f state (x:xs) = (fst rest, snd here : snd rest)
  where here = f state x
        rest = mapAccumL f (fst here) xs
mapAccumR _ state []     = (state, [])
mapAccumR f state (x:xs) = (fst here, snd here : snd rest)
  where here = f (fst rest) x
        rest = mapAccumR f state xs

splitOn :: Eq a => [a] -> [a] -> [[a]]
splitOn gap xs = case gap of
  []  -> error "splitOn needs a separator"
  [x] -> split (x ==) xs
  _   -> pieces xs
  where pieces []     = [[]]
        pieces (y:ys) = if gap `isPrefixOf` (y:ys) then [] : pieces (drop (length gap) (y:ys))
                        else let rest = pieces ys in (y : head rest) : tail rest

diagonal :: [[a]] -> [a]
diagonal rows = concat (slants rows)
  where slants []              = []
        slants ([]     : rest) = slants rest
        slants ((x:xs) : rest) = [x] : along xs (slants rest)
        along []     later = later
        along (x:xs) later = case later of []   -> [x] : along xs []
                                           l:ls -> (x : l) : along xs ls
