-- What bounds a recursion that is not structural. A Curry program has its own `length` and `<`, so
-- the prelude's come under other names.
module curry.measures where

open import curry.int
open import list public using () renaming (length to lengthℕ)
open import nat public using () renaming (_<_ to _<ℕ_)
open import nat using (ℕ; suc)

-- How often the integer can go down before it is no longer positive.
stepsℤ : ℤ → ℕ
stepsℤ (pos n) = n
stepsℤ (negsuc _) = 0

absℤ : ℤ → ℤ
absℤ (pos n) = pos n
absℤ (negsuc n) = pos (suc n)
