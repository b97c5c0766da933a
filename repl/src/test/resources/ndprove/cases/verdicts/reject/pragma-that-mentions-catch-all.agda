-- Only the pragma CATCHALL may stand before a clause of a λ.
-- reject: parse
module pragma-that-mentions-catch-all where

data B : Set where
  yes no : B

f : B → B
f = λ { {-# TERMINATING CATCHALL #-} x → x }
