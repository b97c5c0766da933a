-- Lemmas about natural numbers. The proofs are grouped by subject in the modules below.
module nat-thms where

open import arithmetic.algebra public
open import arithmetic.order public
open import arithmetic.subtraction public
open import arithmetic.extrema public
