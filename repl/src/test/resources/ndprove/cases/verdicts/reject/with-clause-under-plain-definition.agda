-- A with-clause needs a `with` above it.
-- reject: scope
module with-clause-under-plain-definition where

data B : Set where
  yes no : B

x = yes
... | p = Set
