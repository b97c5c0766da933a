-- The inner λ waits for its type, and is still part of the recursion.
module recursion-under-nested-lambdas where

data B : Set where
  yes no : B

data N : Set where
  z : N
  s : N → N

case : {A C : Set} → A → (A → C) → C
case x f = f x

f : N → B → B
f z b = b
f (s n) b = case b λ { yes → no ; no → case b λ { yes → no ; no → f n b } }
