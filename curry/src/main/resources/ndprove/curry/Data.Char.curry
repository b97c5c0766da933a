module Data.Char
  ( module Data.Char, ord, chr, isUpper, isLower, isAlpha, isAlphaNum, isSpace
  , isDigit, isBinDigit, isOctDigit, isHexDigit ) where

isAscii, isLatin1, isAsciiLower, isAsciiUpper, isControl :: Char -> Bool
isAscii c = c <= '\DEL'
-- Curry's library leaves out the last character of Latin-1.
isLatin1 c = c <= '\254'
isAsciiLower c = isLower c
isAsciiUpper c = isUpper c
isControl c = c < ' ' || ('\DEL' <= c && c <= '\159')

toUpper, toLower :: Char -> Char
toUpper c = if isLower c then Char' (ord c - 32) else c
toLower c = if isUpper c then Char' (ord c + 32) else c

digitToInt :: Char -> Int
digitToInt c | isDigit c    = ord c - 48
             | isHexDigit c = ord (toUpper c) - 55
             | otherwise    = error "digitToInt of no digit"

intToDigit :: Int -> Char
intToDigit n | n < 0 || n > 15 = error "intToDigit of no digit"
             | n <= 9          = Char' (n + 48)
             | otherwise       = Char' (n + 55)
