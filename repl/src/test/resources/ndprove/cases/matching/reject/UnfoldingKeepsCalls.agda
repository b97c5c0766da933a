-- A looping call is refused even if the function that it is given to would discard it.
-- reject: termination
module UnfoldingKeepsCalls where

open import nat

first : (ℕ → ℕ) → ℕ → ℕ → ℕ
first f n _ = f n

loop : ℕ → ℕ
loop zero    = zero
loop (suc n) = first loop n (loop (suc n))
