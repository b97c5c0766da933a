module Data.Maybe (module Data.Maybe, Maybe(..), maybe) where

isJust, isNothing :: Maybe a -> Bool
isJust Nothing  = False
isJust (Just _) = True
isNothing Nothing  = True
isNothing (Just _) = False

fromJust :: Maybe a -> a
fromJust Nothing  = error "fromJust of Nothing"
fromJust (Just x) = x

fromMaybe :: a -> Maybe a -> a
fromMaybe fallback Nothing  = fallback
fromMaybe _        (Just x) = x

listToMaybe :: [a] -> Maybe a
listToMaybe []    = Nothing
listToMaybe (x:_) = Just x

maybeToList :: Maybe a -> [a]
maybeToList Nothing  = []
maybeToList (Just x) = [x]

catMaybes :: [Maybe a] -> [a]
catMaybes []             = []
catMaybes (Nothing : ms) = catMaybes ms
catMaybes (Just x  : ms) = x : catMaybes ms

mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe f xs = catMaybes (map f xs)
