-- reject: unsupported
module postfix-copattern where

record Cell : Set₁ where
  field content : Set

open Cell

make : Set → Cell
make A .content = A
