-- A named argument for a function of unknown type is not searched for endlessly.
-- reject: unsolved
module unknown-named-argument where

postulate anything : {A : Set₁} → A

small : Set
small = anything {B = Set}
