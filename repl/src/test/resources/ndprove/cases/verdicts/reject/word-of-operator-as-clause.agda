-- One word of an operator is no left-hand side for it.
-- reject: parse
module word-of-operator-as-clause where

data B : Set where
  yes no : B

_+_ : B → B → B
+ = λ x y → x
