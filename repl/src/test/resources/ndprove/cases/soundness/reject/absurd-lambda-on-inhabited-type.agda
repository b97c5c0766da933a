-- A pattern lambda that fails is not assumed.
-- reject: type or coverage
module absurd-lambda-on-inhabited-type where

open import basics

absurd : 𝔹 → ⊥
absurd = λ ()
