import Test.Prop

lastOf :: [Bool] -> Bool
lastOf (_ ++ [x]) = x

onlyTrue :: Bool -> Bool
onlyTrue True = True

-- False in Curry, which never looks at the first element; eagerly the list has no value.
wrong :: Prop
wrong = failing (lastOf [onlyTrue False, True])
