import Test.Prop

twiceOver :: Int -> (a -> a) -> a -> a
twiceOver n f | n <= 0    = id
              | otherwise = f . f . twiceOver (n - 1) f

pairs :: Int -> [Bool]
pairs n = if n <= 0 then [] else True : True : pairs (n - 1)

sameList :: Int -> Prop
sameList n = twiceOver n (True :) [] -=- pairs n
