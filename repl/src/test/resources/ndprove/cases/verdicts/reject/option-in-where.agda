-- An option holds for the whole file, so it stands at the top.
-- reject: parse
module option-in-where where

data B : Set where
  yes no : B

x = yes
  where
  {-# OPTIONS --no-eta-equality #-}
