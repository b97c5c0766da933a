-- A no-break space in a string is not a space.
-- reject: type
module NoBreakSpace where

open import Agda.Builtin.Equality
open import Agda.Builtin.String

_ : " " ≡ " "
_ = refl
