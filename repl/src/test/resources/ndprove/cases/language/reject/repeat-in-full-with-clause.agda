-- Written out, the patterns of a with-clause may not repeat a variable.
-- reject: type
module repeat-in-full-with-clause where

open import basics

next : ℕ → ℕ
next n with suc n
next n | n = n
