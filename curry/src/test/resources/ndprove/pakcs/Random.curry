-- Seeded random programs, with what PAKCS 3.10 answered on small inputs.
import Data.List
import Data.Nat
import Test.Prop

newtype Box = Box Nat deriving (Eq, Show)

link :: a -> b -> (a, b)
link a b = (a, b)

-- Seed 0
less0 a b = sub a b ? Z
more0 a b = add a (S b)
f0 :: Nat -> [Nat] -> Bool
f0 ~(S v1) v2@((S v3) : (v4 : v5)) = ((Z ? S Z) == v3)
f0 ~(S v7) ((Z) : (v8 : v9)) = (False & True)
g0 :: Box -> Nat
g0 (Box (add v11 v12)) | (null [Z]) = (const v12 [S Z, Z])
h0 :: Bool -> Bool
h0 (True) = ((Box Z) == (failed :: Box))
h0 (True) | (fcase [Z] of { ((S v17) : []) -> False }) = (let v18 = ((S Z) `more0` Z `less0` Z) in (f0 Z (tail [Z])))
h0 v19 = (v19 ? v19)
p0a :: Nat -> [Nat] -> Prop
-- expect: false
p0a n xs = always (f0 ((Z ? S Z) ? n) (xs ? xs) == (xs /= xs))
p0b :: Nat -> [Nat] -> Prop
-- expect: false
p0b n xs = failing (h0 True)
p0c :: Nat -> [Nat] -> Prop
-- expect: false
p0c n xs = f0 (mul n (S Z)) (reverse xs) <~~> (let v23 = n in False)
p0d :: Nat -> [Nat] -> Prop
-- expect: false
p0d n xs = deterministic (h0 (case (Box n) of { (Box v24) -> True; v25 -> False }))
p0e :: Nat -> [Nat] -> Prop
-- expect: false
p0e n xs = successful (g0 ((Box n) ? (failed :: Box)))

-- Seed 1
infixl 5 `less1`
less1 a b = sub a b ? Z
infixr 6 `more1`
more1 a b = add a (S b)
f1 :: Bool -> Nat -> Nat
f1 v1 (S (Z)) = (if v1 then Z else (S Z))
f1 (False) (S (S v2)) = (snd ((Z ? S Z), v2))
g1 :: (Nat, Nat) -> [Nat]
g1 ((S v4), v5) = [v6 | v6 <- [v7 | S v7 <- [S Z, Z]]]
g1 v8@((S Z), v9@(Z)) | (not True) = (delete v9 [S Z, Z])
g1 _ = (init (tail [Z]))
h1 :: [Nat] -> Nat
h1 [] = (seq (Box (S Z)) (S Z))
h1 (y:ys) = (sum (ys ? ys))
p1a :: Nat -> [Nat] -> Prop
-- expect: false
p1a n xs = h1 xs <~ (let (Z) = (failed :: Nat) in (failed :: Nat))
p1b :: Nat -> [Nat] -> Prop
-- expect: true
p1b n xs = h1 xs # 1
p1c :: Nat -> [Nat] -> Prop
-- expect: true
p1c n xs = (let v16 = (Z ? S Z) in False) ==> h1 xs <~~> (S n)
p1d :: Nat -> [Nat] -> Prop
-- expect: false
p1d n xs = successful (f1 True (h1 [S Z, Z]))
p1e :: Nat -> [Nat] -> Prop
-- expect: false
p1e n xs = failing (g1 (n, (S Z)))

-- Seed 2
less2 a b = sub a b ? Z
more2 a b = add a (S b)
f2 :: Nat -> Nat
f2 (S (S Z)) = (case ((S Z), (S Z)) of { _ -> (S Z); (v1, v2) | (False & True) -> v1; v4 | (null (tail [Z])) -> (S Z) })
f2 _ = (case ((S Z), Z) of { (v6, v7) -> v7; ((S v8), v9@(Z)) -> v9; (_, (S v10)) -> v10 })
g2 :: Nat -> Bool
g2 v12 = (case (Box v12) of { (Box v13) -> True })
g2 (Z) = (True || True)
g2 _ | ((tail [Z]) /= [S Z, Z]) = (False & True)
h2 :: Bool -> [Nat] -> Bool
h2 v17 [] = (True ? v17)
h2 v18@(True) [] = ((case Z of { v19 | (if v18 then v18 else v18) -> False; v20 -> v18 }) ? v18)
h2 v21 v22 | (g2 (S Z)) = (g2 (Z ? S Z))
p2b :: Nat -> [Nat] -> Prop
-- expect: false
p2b n xs = failing (f2 (failed :: Nat))
p2c :: Nat -> [Nat] -> Prop
-- expect: true
p2c n xs = (False || False) ==> deterministic (f2 n)
p2d :: Nat -> [Nat] -> Prop
-- expect: true
p2d n xs = g2 (f2 n) ~> True
p2e :: Nat -> [Nat] -> Prop
-- expect: false
p2e n xs = f2 n #< 2

-- Seed 3
infixl 5 `less3`
less3 a b = sub a b ? Z
more3 a b = add a (S b)
f3 :: (Nat, Nat) -> Box -> Nat
f3 v1 (Box v2) = (product (tail [Z]))
f3 v4 v5 = ((let v6 = (Z ? S Z) in (failed :: Nat)) ? (S Z))
f3 v7@((S v8), _) (Box (S v8)) = (product [Z])
g3 :: Box -> Box -> [Nat]
g3 v10 _ = [v11 | v11 <- [S Z, Z]]
g3 (Box v12) (Box v12) | (let v13 = v12 in False) = (let (S Z) = v12 in (tail [Z]))
g3 _ v14 = (reverse [Z])
h3 :: (Nat, Nat) -> Nat
h3 _ = (last [v17 | S v17 <- [S Z, Z]])
h3 v18 = (f3 v18 (Box (S Z)))
p3b :: Nat -> [Nat] -> Prop
-- expect: false
p3b n xs = f3 (n, Z) (Box n) <~~> (let (S v25) = n in n)
p3c :: Nat -> [Nat] -> Prop
-- expect: false
p3c n xs = h3 (n, Z) -=- Z
p3d :: Nat -> [Nat] -> Prop
-- expect: true
p3d n xs = h3 (failed :: (Nat, Nat)) <~> (h3 (n, n))
p3e :: Nat -> [Nat] -> Prop
-- expect: true
p3e n xs = eventually (f3 (let v26 = n in (v26, v26)) (Box n) /= n)

-- Seed 4
infixl 5 `less4`
less4 a b = sub a b ? Z
infixl 4 `more4`
more4 a b = add a (S b)
f4 :: [Nat] -> Bool
f4 v1 = (case ((Z ? S Z) `less4` (S Z) `more4` (Z ? S Z)) of { v2 -> False; (Z) -> False })
g4 :: Nat -> [Nat] -> Bool
g4 (S v3@(S v4)) ~[] = (let v5 = (failed :: Nat) in False)
g4 v6@(S (Z)) [] = (f4 [Z | S v7 <- [S Z, Z]])
g4 v8 (v9 : v10) = ((Z ? S Z) == v9)
h4 :: [Nat] -> Nat -> [Nat]
h4 [] (id v12) = [v12 | v13 <- (v12 : [S Z, Z])]
h4 v15 (S v16) | (let ((S v17) : [v18]) = v15 in True) = (filter (leq v16) (take 1 (tail [Z])))
h4 v21@[] v22 | (f4 v21) = [v22 | S v23 <- v21]
p4a :: Nat -> [Nat] -> Prop
-- expect: false
p4a n xs = h4 xs n -=- (take 1 [S Z, Z])
p4b :: Nat -> [Nat] -> Prop
-- expect: false
p4b n xs = h4 xs n <~> (filter (leq n) (failed :: [Nat]))
p4c :: Nat -> [Nat] -> Prop
-- expect: true
p4c n xs = (let v26 = n in False) ==> g4 Z xs ~> (True ? False)
p4d :: Nat -> [Nat] -> Prop
-- expect: false
p4d n xs = eventually (f4 xs /= (False && True))
p4e :: Nat -> [Nat] -> Prop
-- expect: false
p4e n xs = h4 xs (Z ? S Z) ~> (reverse xs)

-- Seed 5
infixr 5 `less5`
less5 a b = sub a b ? Z
more5 a b = add a (S b)
f5 :: (Nat, Nat) -> Nat
f5 v1 = (const Z (failed :: [Nat]))
g5 :: [Nat] -> [Nat]
g5 [] = (map (add Z) [S Z, Z])
g5 (y:ys) = (map (add Z) (filter (leq y) [S Z, Z]))
h5 :: Nat -> Nat
h5 v6 = (case (Box v6) of { _ -> v6 })
h5 v7 = (let (Box v8) = (Box v7) in v7)
p5a :: Nat -> [Nat] -> Prop
-- expect: false
p5a n xs = failing (g5 xs)
p5b :: Nat -> [Nat] -> Prop
-- expect: false
p5b n xs = g5 xs ~> (let (v9, _) = (n, n) in xs)
p5c :: Nat -> [Nat] -> Prop
-- expect: false
p5c n xs = always (f5 (n, n) == n)
p5d :: Nat -> [Nat] -> Prop
-- expect: false
p5d n xs = failing (f5 (n, n))
p5e :: Nat -> [Nat] -> Prop
-- expect: true
p5e n xs = deterministic (g5 xs)

-- Seed 6
less6 a b = sub a b ? Z
more6 a b = add a (S b)
f6 :: Bool -> [Nat] -> Nat
f6 v1 (v2 ++ v2) = (last v2)
g6 :: Nat -> Bool
g6 (S (S v4)) = (v4 =:= v4)
g6 v6 | (not False) = (True ? False)
g6 _ | ((S Z) == Z) = ((case (tail [Z]) of { [] | (null [S Z, Z]) -> False; _ -> False; v11 -> False }) && True)
h6 :: [Nat] -> Bool -> [Nat]
h6 ~[v12] (True) = (init (case v12 of { (Z) -> [S Z, Z] }))
h6 [v14@(S v15)] v16@(False) = (nub (fcase (v14, v14) of { (_, v18@(S v19)) | (True ? (failed :: Bool)) -> (tail [Z]); ((S v20), (Z)) | (v16 ? v16) -> (tail [Z]); (_, v21) -> (tail [Z]) }))
h6 v22 (True) = (init (v22 ? v22))
p6a :: Nat -> [Nat] -> Prop
-- expect: true
p6a n xs = g6 (f6 False (tail [Z])) <~ (g6 Z)
p6b :: Nat -> [Nat] -> Prop
-- expect: true
p6b n xs = (case ((failed :: Nat), n) of { v24@(v25, (Z)) -> False; ((S v26), (S v27)) -> True; ((S Z), (S v28)) | (case xs of { (v29 : v30) | (fcase ((S Z), n) of { v31 | (let (S (S v32)) = v28 in False) -> True }) -> True; ((S v33) : ~[]) -> True; v34 | (null xs) -> True }) -> True }) ==> h6 xs True # 1
p6c :: Nat -> [Nat] -> Prop
-- expect: true
p6c n xs = (case n of { (S (S v37)) -> False }) ==> eventually (f6 (g6 n) [(S Z) | v36 <- xs] /= n)
p6d :: Nat -> [Nat] -> Prop
-- expect: true
p6d n xs = ((tail [Z]) /= [S Z, Z]) ==> g6 n <~> (g6 n)
p6e :: Nat -> [Nat] -> Prop
-- expect: true
p6e n xs = (let v40 = Z in False) ==> h6 [Z] (True || True) #< 2

-- Seed 7
infixl 5 `less7`
less7 a b = sub a b ? Z
infixl 4 `more7`
more7 a b = add a (S b)
f7 :: Box -> Nat -> Bool
f7 v1 ~(Z) | (leq Z (Z ? S Z)) = (leq Z Z)
g7 :: [Nat] -> Nat -> Bool
g7 [] w = (f7 (Box w) w)
g7 (y:ys) w = (elem w (map (add w) [S Z, Z]))
h7 :: [Nat] -> Box -> Nat
h7 [] w = (head (tail [Z]))
h7 (y:ys) w = (product (failed :: [Nat]))
p7a :: Nat -> [Nat] -> Prop
-- expect: false
p7a n xs = (g7 xs n) ==> h7 xs (Box n) <~> (S Z)
p7b :: Nat -> [Nat] -> Prop
-- expect: false
p7b n xs = failing (f7 (Box n) n)
p7c :: Nat -> [Nat] -> Prop
-- expect: false
p7c n xs = (leq (S Z) n) ==> successful (g7 xs (h7 xs (Box n)))
p7d :: Nat -> [Nat] -> Prop
-- expect: true
p7d n xs = (elem n xs) ==> deterministic (f7 (Box (Z ? S Z)) n)
p7e :: Nat -> [Nat] -> Prop
-- expect: false
p7e n xs = deterministic (g7 (fcase n of { (S v10) -> (failed :: [Nat]) }) (h7 xs (Box n)))

-- Seed 8
infixr 5 `less8`
less8 a b = sub a b ? Z
infixl 4 `more8`
more8 a b = add a (S b)
f8 :: Nat -> Bool
f8 ~(Z) = ((Box Z) == (Box (Z ? S Z)))
g8 :: [Nat] -> [Nat] -> Nat
g8 [] (v3 ++ Z : v4) | (let (Box v5) = (Box Z) in True) = (let (v6, (S v7)) = ((S Z), (Z ? S Z)) in v7)
h8 :: Box -> Box -> Nat
h8 v8 (Box v9) = (fst (v9, v9))
h8 v11 _ | (True ? True) = ((Z ? S Z) `more8` Z `more8` (S Z))
p8b :: Nat -> [Nat] -> Prop
-- expect: false
p8b n xs = deterministic (f8 n)
p8c :: Nat -> [Nat] -> Prop
-- expect: false
p8c n xs = always (h8 (Box (Z ? S Z)) (Box n) == (if True then n else (Z ? S Z)))
p8d :: Nat -> [Nat] -> Prop
-- expect: true
p8d n xs = ((S Z) =:= n) ==> h8 (Box n) (Box n) <~> (h8 (Box (Z ? S Z)) (Box (S Z)))
p8e :: Nat -> [Nat] -> Prop
-- expect: true
p8e n xs = successful (h8 (Box n) (Box (S Z)))

-- Seed 9
infixr 5 `less9`
less9 a b = sub a b ? Z
infixl 6 `more9`
more9 a b = add a (S b)
f9 :: Box -> Nat -> [Nat]
f9 (Box (Z)) (S ~(Z)) | (case Z of { _ -> False; v1 | ((S Z) == Z) -> True; (Z) -> True }) = (if True then (tail [Z]) else (tail [Z]))
f9 v3 (S (add v4 v4)) = (let v5 = (fst (v4, v4)) in (let (Box (Z)) = (Box v5) in (tail [Z])))
f9 v7 v8@(S (S v9)) = (if (elem v8 [S Z, Z]) then [Z] else (tail [Z]))
g9 :: [Nat] -> [Nat] -> Nat
g9 [] w = (add Z (failed :: Nat))
g9 (y:ys) w = (last (init ys))
h9 :: (Nat, Nat) -> Nat -> Nat
h9 v14@((Z), v15) (S v16) = (case (fcase [Z] of { [] -> v16; ~(v22 : v23) -> v22; v24 -> v15 }) of { v17 | (False && False) -> v16; v19 | (v19 == v19) -> v19; v21 -> v15 })
h9 v25 v26 | (if False then True else True) = (g9 (filter (leq (failed :: Nat)) [S Z, Z]) (reverse (tail [Z])))
p9a :: Nat -> [Nat] -> Prop
-- expect: false
p9a n xs = deterministic (f9 (Box n) (const n xs))
p9b :: Nat -> [Nat] -> Prop
-- expect: true
p9b n xs = (if False then False else False) ==> f9 (Box n) n #< 3
p9c :: Nat -> [Nat] -> Prop
-- expect: true
p9c n xs = failing (h9 (n, (S Z)) Z)
p9d :: Nat -> [Nat] -> Prop
-- expect: false
p9d n xs = deterministic (g9 xs xs)
p9e :: Nat -> [Nat] -> Prop
-- expect: false
p9e n xs = eventually (h9 (n, n) (S Z) /= n)

-- Seed 10
infixr 5 `less10`
less10 a b = sub a b ? Z
infixl 6 `more10`
more10 a b = add a (S b)
f10 :: Bool -> [Nat] -> Nat
f10 (True) v1 = (let ((S Z), v2) = (link (S Z) Z) in (foldr const v2 v1))
g10 :: Nat -> Nat
g10 (add v5 v6) = (last (let v8 = v5 in [Z]))
g10 v9 | ((Box Z) == (Box Z)) = (if True then v9 else v9)
h10 :: Bool -> Nat
h10 ~(True) = (fcase ((Z ? S Z), (S Z)) of { _ | (let (Box v11) = (Box Z) in False) -> Z; (v12, v13@(S v14)) -> v14 })
h10 v15 = (Z ? Z)
p10a :: Nat -> [Nat] -> Prop
-- expect: true
p10a n xs = failing (f10 False xs)
p10b :: Nat -> [Nat] -> Prop
-- expect: false
p10b n xs = h10 False <~ (S Z)
p10c :: Nat -> [Nat] -> Prop
-- expect: false
p10c n xs = f10 True xs <~~> (g10 n)
p10d :: Nat -> [Nat] -> Prop
-- expect: true
p10d n xs = (let (Box ~(S v17)) = (Box n) in False) ==> eventually (g10 (last xs) /= (if True then n else n))
p10e :: Nat -> [Nat] -> Prop
-- expect: false
p10e n xs = failing (g10 (g10 n))

-- Seed 11
infixr 5 `less11`
less11 a b = sub a b ? Z
infixl 4 `more11`
more11 a b = add a (S b)
f11 :: (Nat, Nat) -> Box -> Nat
f11 ~(v1, v2) (Box _) = (v1 ? v1)
g11 :: [Nat] -> [Nat] -> Bool
g11 v3 v3 = (null (let v5 = (S Z) in v3))
g11 v6 [(S Z)] = (True && False)
g11 ~(v8 : v9) _ = (v8 == v8)
h11 :: [Nat] -> Bool
h11 [] = (fcase ((Z ? S Z), (Z ? S Z)) of { _ -> True; v11 -> False; (v12, (S v13)) | (case (tail [Z]) of { v14 -> False; _ | (g11 [S Z, Z] [Z]) -> True }) -> True })
h11 (y:ys) = (g11 ys (filter (leq y) ys))
p11a :: Nat -> [Nat] -> Prop
-- expect: false
p11a n xs = h11 (tail [Z]) <~ True
p11b :: Nat -> [Nat] -> Prop
-- expect: false
p11b n xs = always (f11 (n, n) (Box (Z ? S Z)) == (S Z))
p11c :: Nat -> [Nat] -> Prop
-- expect: false
p11c n xs = deterministic (f11 (n, Z) (Box (Z ? S Z)))
p11d :: Nat -> [Nat] -> Prop
-- expect: false
p11d n xs = always (g11 xs xs == False)
p11e :: Nat -> [Nat] -> Prop
-- expect: false
p11e n xs = h11 (take 1 xs) -=- (let v17 = n in False)

-- Seed 12
infixr 5 `less12`
less12 a b = sub a b ? Z
infixr 6 `more12`
more12 a b = add a (S b)
f12 :: (Nat, Nat) -> Bool -> [Nat]
f12 (v1, (id v2)) _ = (let [] = [Z] in (tail [Z]))
f12 v3 v4 = (let v5 = (S Z) in (tail [Z]))
f12 ((add v6 v6), (add v7 v7)) (False) = [v8 | v8 <- [S Z, Z]]
g12 :: (Nat, Nat) -> Nat
g12 (_, _) = (if (False && True) then (failed :: Nat) else (S Z))
h12 :: Box -> Nat
h12 (Box v10) = (case v10 of { v11 -> v10; v12@(S Z) -> v12; v13 -> v10 })
p12a :: Nat -> [Nat] -> Prop
-- expect: false
p12a n xs = eventually (g12 (n, (Z ? S Z)) /= (failed :: Nat))
p12b :: Nat -> [Nat] -> Prop
-- expect: false
p12b n xs = (n =:= n) ==> g12 (if False then (n, n) else ((failed :: Nat), (Z ? S Z))) -=- (h12 (failed :: Box))
p12c :: Nat -> [Nat] -> Prop
-- expect: false
p12c n xs = f12 (n, n) ((Box n) == (Box (Z ? S Z))) <~ xs
p12d :: Nat -> [Nat] -> Prop
-- expect: true
p12d n xs = h12 (Box n) ~> n
p12e :: Nat -> [Nat] -> Prop
-- expect: true
p12e n xs = successful (h12 (Box n))

-- Seed 13
infixl 5 `less13`
less13 a b = sub a b ? Z
infixl 4 `more13`
more13 a b = add a (S b)
f13 :: Nat -> Bool
f13 (Z) | (True ? False) = ((nub [Z]) /= [S Z, Z])
g13 :: (Nat, Nat) -> [Nat] -> [Nat]
g13 _ v3 = (delete Z [v5 | S v5 <- v3])
g13 _ v6 = (delete Z v6)
g13 v8 (v9 ++ Z : v10) = (let [] = [v11 | S v11 <- [Z]] in (init v9))
h13 :: (Nat, Nat) -> [Nat]
h13 ((Z), (add v13 v13)) = (g13 (v13, v13) [S Z, Z])
p13a :: Nat -> [Nat] -> Prop
-- expect: false
p13a n xs = f13 (n ? n) <~ (leq (failed :: Nat) n)
p13b :: Nat -> [Nat] -> Prop
-- expect: true
p13b n xs = f13 (Z ? S Z) #< 3
p13c :: Nat -> [Nat] -> Prop
-- expect: true
p13c n xs = f13 (product xs) #< 2
p13d :: Nat -> [Nat] -> Prop
-- expect: true
p13d n xs = f13 Z <~~> True
p13e :: Nat -> [Nat] -> Prop
-- expect: false
p13e n xs = (f13 Z) ==> failing (g13 (n, (failed :: Nat)) (g13 (failed :: (Nat, Nat)) xs))

-- Seed 14
infixl 5 `less14`
less14 a b = sub a b ? Z
more14 a b = add a (S b)
f14 :: (Nat, Nat) -> Nat -> [Nat]
f14 v1@(_, (Z)) (S Z) = (case (if True then (tail [Z]) else (failed :: [Nat])) of { [] | (let v2 = (S Z) in (failed :: Bool)) -> [Z]; ~(v3 : v4) -> v4; v5 | (null v5) -> v5 })
f14 ((add v7 v8), ~(S v9)) _ = (reverse (if False then [S Z, Z] else (tail [Z])))
g14 :: [Nat] -> [Nat]
g14 [(Z)] = (sortBy leq (sortBy leq (tail [Z])))
h14 :: Bool -> [Nat] -> Nat
h14 v13 v14 | (v13 ? v13) = ((Z ? S Z) ? Z)
h14 v15 [(S v16)] = (sum (tail [Z]))
p14a :: Nat -> [Nat] -> Prop
-- expect: true
p14a n xs = always (g14 (take 1 xs) == (nub (tail [Z])))
p14b :: Nat -> [Nat] -> Prop
-- expect: true
p14b n xs = successful (f14 (Z, n) (product xs))
p14c :: Nat -> [Nat] -> Prop
-- expect: true
p14c n xs = ((Box n) == (Box (failed :: Nat))) ==> g14 (let ((S Z), v21) = (n, n) in (tail [Z])) -=- (failed :: [Nat])
p14d :: Nat -> [Nat] -> Prop
-- expect: false
p14d n xs = f14 (n, n) (S Z) <~~> (sortBy leq (tail [Z]))
p14e :: Nat -> [Nat] -> Prop
-- expect: false
p14e n xs = deterministic (h14 False xs)

-- Seed 15
less15 a b = sub a b ? Z
infixl 4 `more15`
more15 a b = add a (S b)
f15 :: Nat -> Nat
f15 v1 = (add (v1 `more15` Z `more15` v1) v1)
f15 v3@(S (S v4)) = (foldr const (S Z) ([S Z, Z] ? [S Z, Z]))
f15 (Z) = (if False then (failed :: Nat) else (Z ? S Z))
g15 :: [Nat] -> Box -> Nat
g15 [] w = (add (S Z) (Z ? S Z))
g15 (y:ys) w = ((g15 ys w) `less15` (S Z) `more15` (g15 ys w))
h15 :: Nat -> Bool -> [Nat]
h15 v7 v8 = (map (add v7) (failed :: [Nat]))
h15 v10 (False) = [v11 | S v11 <- (reverse [S Z, Z])]
h15 (S Z) ~(False) | ((failed :: Nat) =:= (S Z)) = ((case (Box Z) of { v14@(Box _) | (elem (Z ? S Z) (tail [Z])) -> (tail [Z]) }) ? [S Z, Z])
p15a :: Nat -> [Nat] -> Prop
-- expect: true
p15a n xs = ((Box n) == (Box n)) ==> successful (h15 Z False)
p15b :: Nat -> [Nat] -> Prop
-- expect: true
p15b n xs = h15 (seq (Box n) n) True <~ (map (add (Z ? S Z)) xs)
p15c :: Nat -> [Nat] -> Prop
-- expect: true
p15c n xs = deterministic (f15 (const (S Z) (tail [Z])))
p15d :: Nat -> [Nat] -> Prop
-- expect: false
p15d n xs = g15 [S Z, Z] (Box n) -=- (failed :: Nat)
p15e :: Nat -> [Nat] -> Prop
-- expect: true
p15e n xs = always (g15 (failed :: [Nat]) (Box n) == (sub n n))

-- Seed 16
infixr 5 `less16`
less16 a b = sub a b ? Z
infixr 4 `more16`
more16 a b = add a (S b)
f16 :: Bool -> (Nat, Nat) -> [Nat]
f16 (True) _ = ((Z ? S Z) : (tail [Z]))
g16 :: [Nat] -> [Nat]
g16 v2 | (True & False) = (f16 True ((S Z), (S Z)))
g16 v4 = (take 1 (failed :: [Nat]))
g16 (v6 : []) = (f16 (failed :: Bool) (v6, v6))
h16 :: Nat -> Nat
h16 (add v7 v8) = (head [S Z, Z])
h16 v10 | (True ? True) = (product [Z])
p16a :: Nat -> [Nat] -> Prop
-- expect: false
p16a n xs = deterministic (g16 (take 1 xs))
p16b :: Nat -> [Nat] -> Prop
-- expect: false
p16b n xs = successful (g16 xs)
p16c :: Nat -> [Nat] -> Prop
-- expect: false
p16c n xs = (leq (Z ? S Z) n) ==> g16 (tail [Z]) # 1
p16d :: Nat -> [Nat] -> Prop
-- expect: true
p16d n xs = eventually (f16 (n =:= n) (n, n) /= xs)
p16e :: Nat -> [Nat] -> Prop
-- expect: false
p16e n xs = (True || True) ==> h16 (h16 n) -=- (sum xs)

-- Seed 17
infixr 5 `less17`
less17 a b = sub a b ? Z
infixr 4 `more17`
more17 a b = add a (S b)
f17 :: Nat -> [Nat]
f17 ~(S v1) = (case ((Z ? S Z) `less17` v1 `less17` v1) of { (S v2) -> [S Z, Z] })
f17 v3 = (v3 : (tail [Z]))
f17 v5 | (null (tail [Z])) = (let v7 = (fst (v5, v5)) in (map (add (Z ? S Z)) [Z]))
g17 :: Nat -> [Nat]
g17 v10@(Z) = (f17 Z)
h17 :: [Nat] -> [Nat]
h17 [] = (if True then [S Z, Z] else [Z])
h17 [] = (g17 Z)
h17 (_ ++ [v11] ++ _) | ((Box v11) == (Box v11)) = (let v13 = (foldr const v11 [S Z, Z]) in ([S Z, Z] ? [Z]))
p17b :: Nat -> [Nat] -> Prop
-- expect: false
p17b n xs = failing (h17 xs)
p17c :: Nat -> [Nat] -> Prop
-- expect: true
p17c n xs = successful (h17 xs)
p17d :: Nat -> [Nat] -> Prop
-- expect: false
p17d n xs = deterministic (g17 n)
p17e :: Nat -> [Nat] -> Prop
-- expect: false
p17e n xs = deterministic (f17 (case (Box n) of { ~(Box v20) -> n }))

-- Seed 18
infixr 5 `less18`
less18 a b = sub a b ? Z
infixr 6 `more18`
more18 a b = add a (S b)
f18 :: [Nat] -> [Nat]
f18 [] = (filter (leq (Z ? S Z)) [S Z, Z])
f18 (y:ys) = (case (sortBy leq (failed :: [Nat])) of { v2 -> v2 })
g18 :: Nat -> Bool -> [Nat]
g18 _ (True) = (if (elem (Z ? S Z) [S Z, Z]) then (tail [Z]) else [S Z, Z])
g18 (S ~(S v5)) (False) = ((map (add v5) [S Z, Z]) ++ [S Z, Z])
g18 _ (False) = (case (failed :: Nat) of { ~(S v8) | (not True) -> [S Z, Z]; (S Z) | (False ? True) -> [S Z, Z] })
h18 :: Box -> Nat -> Nat
h18 (Box ~(S v10)) ~(S v11) | (case (tail [Z]) of { [] | (let v12 = v10 in True) -> False; [] -> True }) = (let v13 = (sum [Z]) in (sub v13 v10))
h18 v16 ~(S v17) = (snd (v17, v17))
h18 (Box (S v19)) v20 = (case (last [S Z, Z]) of { _ -> v20 })
p18a :: Nat -> [Nat] -> Prop
-- expect: false
p18a n xs = h18 (Box n) (let v22 = n in v22) #< 2
p18c :: Nat -> [Nat] -> Prop
-- expect: false
p18c n xs = failing (g18 n True)
p18d :: Nat -> [Nat] -> Prop
-- expect: false
p18d n xs = h18 (let v26 = Z in (Box (S Z))) n -=- (fcase (Box n) of { v27 -> (failed :: Nat); v28 -> n })
p18e :: Nat -> [Nat] -> Prop
-- expect: false
p18e n xs = h18 (Box n) (n `less18` n `more18` n) <~ (case xs of { _ -> n; _ -> n })

-- Seed 19
infixl 5 `less19`
less19 a b = sub a b ? Z
infixr 4 `more19`
more19 a b = add a (S b)
f19 :: Nat -> [Nat] -> [Nat]
f19 (S (S v1)) (v2 ++ [v3]) = (reverse v2)
f19 ~(Z) (_ : (v5 ++ v5)) = (filter (leq (Z ? S Z)) [Z])
g19 :: Nat -> Nat
g19 v7@(S ~(S v8)) = (sum (delete Z [Z]))
g19 _ | ([Z] /= [S Z, Z]) = (last [S Z, Z])
g19 (Z) = (if ((S Z) == Z) then (Z ? S Z) else Z)
h19 :: Nat -> [Nat]
h19 (S v14) = [v15 | S v15 <- [Z]]
h19 (S (add v16 v16)) = (f19 v16 (f19 v16 [S Z, Z]))
p19a :: Nat -> [Nat] -> Prop
-- expect: false
p19a n xs = g19 (g19 Z) <~> (failed :: Nat)
p19b :: Nat -> [Nat] -> Prop
-- expect: false
p19b n xs = f19 n xs -=- xs
p19c :: Nat -> [Nat] -> Prop
-- expect: false
p19c n xs = f19 n xs ~> (let [] = xs in xs)
p19d :: Nat -> [Nat] -> Prop
-- expect: false
p19d n xs = f19 (let (Box v17) = (Box n) in n) xs #< 3
p19e :: Nat -> [Nat] -> Prop
-- expect: false
p19e n xs = g19 n ~> (S Z)

-- Seed 20
less20 a b = sub a b ? Z
infixl 6 `more20`
more20 a b = add a (S b)
f20 :: Bool -> [Nat]
f20 (True) = (if False then [Z] else (tail [Z]))
f20 _ = (reverse (let v2 = (S Z) in (tail [Z])))
f20 (True) | (False || False) = (if False then (tail [Z]) else (tail [Z]))
g20 :: Bool -> Bool
g20 v4 = ((f20 v4) /= [S Z, Z])
g20 ~(True) = (Z =:= Z)
h20 :: Nat -> Bool -> [Nat]
h20 (S (add v7 v7)) v8 = (delete v7 [Z])
h20 (add v10 v10) (False) = (f20 True)
h20 (S ~(Z)) v11 | (g20 True) = ((fcase (tail [Z]) of { _ -> (S Z); v13 -> (Z ? S Z); v14 | (v11 & v11) -> Z }) : [S Z, Z])
p20a :: Nat -> [Nat] -> Prop
-- expect: false
p20a n xs = eventually (h20 n (if (failed :: Bool) then True else False) /= xs)
p20b :: Nat -> [Nat] -> Prop
-- expect: false
p20b n xs = (fcase n of { (Z) | (g20 True) -> False; (Z) -> False; (S (S v17)) -> True }) ==> h20 n (failed :: Bool) #< 3
p20c :: Nat -> [Nat] -> Prop
-- expect: true
p20c n xs = (g20 False) ==> g20 (g20 False) # 1
p20d :: Nat -> [Nat] -> Prop
-- expect: false
p20d n xs = g20 (case xs of { v18 | (let v19 = n in False) -> False }) <~~> (let (S _) = n in True)
p20e :: Nat -> [Nat] -> Prop
-- expect: true
p20e n xs = g20 False <~ True

-- Seed 21
infixr 5 `less21`
less21 a b = sub a b ? Z
infixl 6 `more21`
more21 a b = add a (S b)
f21 :: Box -> Bool
f21 (Box (S v1)) = (let ((S v2), v3) = (v1, (failed :: Nat)) in True)
g21 :: Bool -> Nat
g21 v4 = (head (case (Z ? S Z) of { (Z) -> [S Z, Z]; (S (S v6)) -> (tail [Z]) }))
g21 ~(True) = ((S Z) `more21` (failed :: Nat) `less21` (Z ? S Z))
h21 :: Nat -> [Nat] -> Nat
h21 (add v7 v7) v8 = (case v8 of { _ -> v7; v9 | (case (v7, v7) of { v10 | (f21 (Box v7)) -> False; (v11, (S v12)) -> False }) -> v7; (v13 : (v14 : v15)) | (v15 /= [Z]) -> v13 })
h21 (Z) (_ ++ [v17] ++ _) = (g21 True)
h21 v18 v19 | (True ? True) = (case (Box (S Z)) of { (Box (S v20)) -> v18; (Box (Z)) -> (S Z); (Box (Z)) -> v18 })
p21a :: Nat -> [Nat] -> Prop
-- expect: false
p21a n xs = failing (h21 n (sortBy leq xs))
p21b :: Nat -> [Nat] -> Prop
-- expect: false
p21b n xs = (leq n n) ==> g21 True -=- (n ? n)
p21c :: Nat -> [Nat] -> Prop
-- expect: false
p21c n xs = failing (g21 True)
p21d :: Nat -> [Nat] -> Prop
-- expect: true
p21d n xs = f21 (Box n) #< 3
p21e :: Nat -> [Nat] -> Prop
-- expect: false
p21e n xs = h21 (n ? n) xs -=- (if True then n else n)

-- Seed 22
less22 a b = sub a b ? Z
infixl 6 `more22`
more22 a b = add a (S b)
f22 :: (Nat, Nat) -> Nat
f22 (link v1 _) = (snd (v1, v1))
f22 (link v3 _) = (if True then v3 else v3)
f22 v4 = (S Z)
g22 :: [Nat] -> Box -> [Nat]
g22 _ (Box (id v6)) = [v6 | S v7 <- (nub [Z])]
g22 v9 (Box v10) | (False && False) = (take 1 (let (S (S v13)) = v10 in v9))
h22 :: Bool -> Nat
h22 (True) = (sub (let v15 = (S Z) in v15) Z)
h22 v16 = ((Z ? S Z) `more22` Z `less22` Z)
p22a :: Nat -> [Nat] -> Prop
-- expect: false
p22a n xs = g22 (if False then xs else xs) (Box n) <~ [S Z, Z]
p22b :: Nat -> [Nat] -> Prop
-- expect: false
p22b n xs = h22 (failed :: Bool) # 1
p22c :: Nat -> [Nat] -> Prop
-- expect: false
p22c n xs = f22 ((Z ? S Z), (failed :: Nat)) <~ (S Z)
p22d :: Nat -> [Nat] -> Prop
-- expect: false
p22d n xs = ([Z] /= xs) ==> eventually (g22 xs (Box (Z ? S Z)) /= (g22 xs (Box n)))
p22e :: Nat -> [Nat] -> Prop
-- expect: false
p22e n xs = f22 (n, n) <~~> n

-- Seed 23
less23 a b = sub a b ? Z
more23 a b = add a (S b)
f23 :: Nat -> Bool
f23 ~(S v1) | (leq v1 (S Z)) = ((True & False) ? True)
f23 (S Z) = (not ((Box (Z ? S Z)) == (Box (Z ? S Z))))
g23 :: Nat -> Nat
g23 _ = (if False then (failed :: Nat) else (Z ? S Z))
g23 v6 = (snd (v6, v6))
g23 (S v8) = (head (tail [Z]))
h23 :: (Nat, Nat) -> [Nat]
h23 v10 = (init [S Z, Z])
h23 (v12, v13) = (let v14 = v13 in (tail [Z]))
p23a :: Nat -> [Nat] -> Prop
-- expect: true
p23a n xs = f23 n #< 3
p23b :: Nat -> [Nat] -> Prop
-- expect: false
p23b n xs = g23 (Z ? S Z) #< 2
p23c :: Nat -> [Nat] -> Prop
-- expect: false
p23c n xs = f23 n #< 2
p23d :: Nat -> [Nat] -> Prop
-- expect: false
p23d n xs = deterministic (g23 (g23 (failed :: Nat)))
p23e :: Nat -> [Nat] -> Prop
-- expect: false
p23e n xs = f23 n # 1

-- Seed 24
less24 a b = sub a b ? Z
more24 a b = add a (S b)
f24 :: Nat -> Nat
f24 v1 = (sub v1 Z)
g24 :: Box -> Nat
g24 (Box _) = (f24 Z)
g24 (Box (S v3)) = (f24 v3)
h24 :: [Nat] -> Box -> [Nat]
h24 (_ ++ [v4] ++ _) (Box v5) = (delete v4 (let v7 = v4 in [Z]))
p24a :: Nat -> [Nat] -> Prop
-- expect: false
p24a n xs = failing (g24 (Box n))
p24b :: Nat -> [Nat] -> Prop
-- expect: true
p24b n xs = successful (g24 (Box (S Z)))
p24c :: Nat -> [Nat] -> Prop
-- expect: false
p24c n xs = g24 (Box n) ~> n
p24d :: Nat -> [Nat] -> Prop
-- expect: false
p24d n xs = failing (f24 (g24 (Box n)))
p24e :: Nat -> [Nat] -> Prop
-- expect: false
p24e n xs = f24 n <~ (g24 (Box n))

-- Seed 25
infixl 5 `less25`
less25 a b = sub a b ? Z
more25 a b = add a (S b)
f25 :: (Nat, Nat) -> [Nat] -> Nat
f25 v1 (v2 ++ [v3]) = (const (S Z) v2)
f25 v5@((S v6), (S Z)) _ = (let v7 = (let v8 = v6 in (Z ? S Z)) in (case (Z ? S Z) of { v9 -> v7; (S ~(S v10)) | (v7 =:= v10) -> v7; v12 | (case [Z] of { ((Z) : (v13 : v14)) -> False }) -> v6 }))
g25 :: Box -> Nat
g25 (Box v15) = (let (v16 : []) = (tail [Z]) in (Z ? S Z))
h25 :: Box -> [Nat]
h25 v17 | (let v18 = Z in True) = (let v19 = Z in (tail [Z]))
p25a :: Nat -> [Nat] -> Prop
-- expect: false
p25a n xs = (case (Box n) of { v20 -> True; (Box _) -> False }) ==> h25 (Box n) <~~> xs
p25b :: Nat -> [Nat] -> Prop
-- expect: false
p25b n xs = g25 (Box n) ~> n
p25c :: Nat -> [Nat] -> Prop
-- expect: true
p25c n xs = h25 (Box Z) #< 2
p25d :: Nat -> [Nat] -> Prop
-- expect: false
p25d n xs = f25 (n, Z) xs # 1
p25e :: Nat -> [Nat] -> Prop
-- expect: true
p25e n xs = successful (f25 (n, (Z ? S Z)) [Z])

-- Seed 26
less26 a b = sub a b ? Z
infixl 6 `more26`
more26 a b = add a (S b)
f26 :: Nat -> [Nat]
f26 (S v1) = (init [S Z, Z])
g26 :: (Nat, Nat) -> Nat
g26 v3 = (fst ((failed :: (Nat, Nat)) ? ((Z ? S Z), (failed :: Nat))))
h26 :: [Nat] -> Bool
h26 (~(S v5) : []) = ((case v5 of { v7 -> (Box (failed :: Nat)) }) == (Box v5))
h26 ((add v8 v9) : _) = (case (Box v8) of { (Box (S v10)) -> False; (Box v11) | (if False then (failed :: Bool) else True) -> False })
p26a :: Nat -> [Nat] -> Prop
-- expect: false
p26a n xs = f26 n <~> (xs ? xs)
p26b :: Nat -> [Nat] -> Prop
-- expect: true
p26b n xs = (True && False) ==> g26 (n, (Z ? S Z)) -=- n
p26c :: Nat -> [Nat] -> Prop
-- expect: false
p26c n xs = g26 (n, n) #< 2
p26d :: Nat -> [Nat] -> Prop
-- expect: false
p26d n xs = successful (f26 n)
p26e :: Nat -> [Nat] -> Prop
-- expect: false
p26e n xs = failing (f26 n)

-- Seed 27
infixr 5 `less27`
less27 a b = sub a b ? Z
infixl 6 `more27`
more27 a b = add a (S b)
f27 :: [Nat] -> [Nat] -> [Nat]
f27 [] w = (take 1 w)
f27 (y:ys) w = (reverse (let (v3, (S v4)) = (y, y) in ys))
g27 :: Nat -> [Nat]
g27 v5 = (case v5 of { (S Z) -> [Z]; (S v6@(Z)) | ([S Z, Z] /= (tail [Z])) -> [S Z, Z] })
g27 _ = (f27 (sortBy leq [S Z, Z]) (f27 [S Z, Z] (tail [Z])))
g27 (id v9) = (if (let (v10@(Z), (S v11)) = (v9, Z) in True) then (tail [Z]) else (tail [Z]))
h27 :: Box -> Bool -> [Nat]
h27 v12 _ = (case (Box Z) of { v13@(Box ~(S Z)) | (case v12 of { (Box v14) -> True; v15 -> (failed :: Bool); v16 -> True }) -> [Z]; (Box (S v17)) | (v17 == v17) -> (tail [Z]); v19 -> [S Z, Z] })
p27a :: Nat -> [Nat] -> Prop
-- expect: true
p27a n xs = h27 (Box n) False #< 3
p27b :: Nat -> [Nat] -> Prop
-- expect: false
p27b n xs = (not False) ==> failing (h27 (Box n) (let v21 = n in False))
p27c :: Nat -> [Nat] -> Prop
-- expect: false
p27c n xs = g27 n <~ xs
p27d :: Nat -> [Nat] -> Prop
-- expect: false
p27d n xs = (True ? False) ==> f27 xs (g27 n) ~> xs
p27e :: Nat -> [Nat] -> Prop
-- expect: false
p27e n xs = g27 n #< 3

-- Seed 28
infixl 5 `less28`
less28 a b = sub a b ? Z
infixr 6 `more28`
more28 a b = add a (S b)
f28 :: Nat -> Nat
f28 v1 = (S v1)
f28 (S Z) = (case (failed :: Box) of { v3 -> Z; (Box (Z)) -> (Z ? S Z); v4 -> (S Z) })
g28 :: [Nat] -> Nat -> [Nat]
g28 (v5 : v6) (Z) = ((filter (leq (S Z)) v6) ? (tail [Z]))
g28 ((id v8) : (_ ++ [v9] ++ _)) (Z) = (filter (leq v9) [v11 | S v11 <- (tail [Z])])
h28 :: [Nat] -> (Nat, Nat) -> [Nat]
h28 [] w = (filter (leq (Z ? S Z)) [S Z, Z])
h28 (y:ys) w = (g28 (g28 (h28 ys w) y) y)
p28a :: Nat -> [Nat] -> Prop
-- expect: true
p28a n xs = successful (f28 ((S Z) `less28` Z `more28` Z))
p28b :: Nat -> [Nat] -> Prop
-- expect: true
p28b n xs = (elem n xs) ==> successful (f28 n)
p28c :: Nat -> [Nat] -> Prop
-- expect: false
p28c n xs = failing (h28 (g28 xs n) (link n n))
p28d :: Nat -> [Nat] -> Prop
-- expect: false
p28d n xs = deterministic (g28 xs (failed :: Nat))
p28e :: Nat -> [Nat] -> Prop
-- expect: false
p28e n xs = g28 (h28 xs ((Z ? S Z), n)) n ~> (delete n xs)

-- Seed 29
infixr 5 `less29`
less29 a b = sub a b ? Z
infixr 6 `more29`
more29 a b = add a (S b)
f29 :: Nat -> Nat -> Nat
f29 (id v1) v2 = (last (case [S Z, Z] of { ((S v4) : ~[]) -> [Z]; v5@((S v6) : _) -> v5 }))
f29 _ v7 = (last [v9 | v9 <- (tail [Z])])
g29 :: [Nat] -> [Nat]
g29 ~[] | (let (S _) = (failed :: Nat) in True) = ([S Z, Z] ? (tail [Z]))
h29 :: Nat -> Nat
h29 v10@(Z) | (fcase (S Z) of { (S v11) -> True; (Z) -> (failed :: Bool); v12 -> True }) = (f29 (if False then v10 else v10) (product (tail [Z])))
h29 _ = (let v14 free in add Z v14 =:= (S Z) &> v14)
p29a :: Nat -> [Nat] -> Prop
-- expect: false
p29a n xs = (n =:= n) ==> failing (f29 (n `less29` (Z ? S Z) `more29` n) n)
p29b :: Nat -> [Nat] -> Prop
-- expect: false
p29b n xs = failing (g29 xs)
p29c :: Nat -> [Nat] -> Prop
-- expect: true
p29c n xs = eventually (g29 (if False then xs else xs) /= xs)
p29d :: Nat -> [Nat] -> Prop
-- expect: false
p29d n xs = h29 n <~~> (f29 n n)
p29e :: Nat -> [Nat] -> Prop
-- expect: false
p29e n xs = h29 n <~~> n
