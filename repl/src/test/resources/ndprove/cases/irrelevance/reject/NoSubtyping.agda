-- A function that uses its argument is no function that ignores it.
-- reject: type
module NoSubtyping where

open import bool

reveal : .𝔹 → 𝔹
reveal = ~_
