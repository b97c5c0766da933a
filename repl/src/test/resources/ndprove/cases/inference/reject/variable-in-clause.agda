-- A declared variable is not in scope in the clauses of a signature that uses it.
-- reject: scope
module variable-in-clause where

variable A : Set

same : A → A
same x = (λ (y : A) → y) x
