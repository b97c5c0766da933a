module Numeric (readInt, readNat, readHex, readOct, readBin) where

import Data.Char

readInt, readNat, readHex, readOct, readBin :: ReadS Int
readInt s = case dropWhile isSpace s of '-' : t -> [(negate n, u) | (n, u) <- readNat t]
                                        t       -> readNat t
readNat s = inBase 10 isDigit s
readHex s = inBase 16 isHexDigit s
readOct s = inBase 8 isOctDigit s
readBin s = inBase 2 isBinDigit s

inBase :: Int -> (Char -> Bool) -> ReadS Int
inBase base isValid s = case dropWhile isSpace s of c : cs | isValid c -> from 0 (c : cs)
                                                    _                  -> []
  where from n t = case t of d : ds | isValid d -> from (base * n + digitToInt d) ds
                             _                  -> [(n, t)]
