-- The first pragma is not closed on its line.
-- reject: parse
module declarations-in-display-pragma where

data B : Set where
  yes no : B

x = yes
{-# DISPLAY x = yes
y : B
y = Set
-- #-}
