-- What the proofs of linear arithmetic are made of. The step arith and the search write them: a
-- proof denies its goal, goes through cases, and in each adds up bounds to a negative number.
module linear where

open import curry.measures public using (stepsℤ; absℤ)
open import linear.cases public
open import linear.rows public using (Atoms; no-atoms; withℕ; withℤ)
open import linear.sums public
