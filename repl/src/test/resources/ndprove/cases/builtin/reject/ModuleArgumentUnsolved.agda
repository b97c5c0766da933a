-- An argument of a module that nothing determines is an error, and its names are then passed over.
-- reject: unsolved
module ModuleArgumentUnsolved where

module Of (A : Set) where
  Endo = A → A

open Of _

same : Endo
same x = x
