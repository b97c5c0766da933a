-- A public opening exports even inside a private block, and `hiding` can narrow a `using`.
module public-inside-private where

module Keys where
  data Key : Set where
    key : Key

module Ring where
  private
    open module Inner = Keys public using (Key; key) hiding (module Key)

  module Key where

door : Ring.Key
door = Ring.key
