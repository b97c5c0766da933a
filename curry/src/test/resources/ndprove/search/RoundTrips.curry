import Test.Prop

data T = Leaf | Node T Bool T deriving (Eq, Show)

encode :: T -> [Bool] -> [Bool]
encode Leaf         = (False :)
encode (Node l b r) = (True :) . encode l . (b :) . encode r

decodes :: [Bool] -> [(T, [Bool])]
decodes []           = []
decodes (False : bs) = [(Leaf, bs)]
decodes (True : bs)  = [ (Node l b r, u) | (l, b : t) <- decodes bs, (r, u) <- decodes t ]

decode :: [Bool] -> T
decode bs = case decodes bs of [(t, [])] -> t

bits :: T -> Prop
bits t = decode (encode t []) -=- t

data Tok = Num Int | Op Oper | L | R deriving (Eq, Show)
data Oper = P | M deriving (Eq, Show)
data E = Lit Int | Add E E | Mul E E deriving (Eq, Show)

pr :: E -> [Tok]
pr (Lit n)   = [Num n]
pr (Add a b) = [L] ++ pr a ++ [Op P] ++ pr b ++ [R]
pr (Mul a b) = [L] ++ pr a ++ [Op M] ++ pr b ++ [R]

expr, term, factor :: [Tok] -> (E, [Tok])
expr ts = case term ts of
  (a, Op P : r) -> let (b, s) = expr r in (Add a b, s)
  other         -> other
term ts = case factor ts of
  (a, Op M : r) -> case term r of (b, s) -> (Mul a b, s)
  other         -> other
factor (Num n : r) = (Lit n, r)
factor (L : r)     = case expr r of (e, R : s) -> (e, s)

levels :: E -> Prop
levels e = expr (pr e) -=- (e, [])
