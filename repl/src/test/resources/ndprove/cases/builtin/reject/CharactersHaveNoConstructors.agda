-- How characters are represented is out of the user's reach.
-- reject: scope
module CharactersHaveNoConstructors where

open import Agda.Builtin.Internal.Characters
