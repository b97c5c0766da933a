-- Dashes after a dot continue the name.
-- reject: parse
module comment-after-dot where

data B : Set where
  yes no : B

record P : Set where
  field a : B

f : P → B
f r = r.--x
  P.a
