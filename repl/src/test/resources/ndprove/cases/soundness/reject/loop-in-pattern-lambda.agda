-- A call from a pattern lambda is a call of its parent.
-- reject: termination
module loop-in-pattern-lambda where

open import basics

absurd : 𝔹 → ⊥
absurd = λ { tt → absurd ff ; ff → absurd tt }
