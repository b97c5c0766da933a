-- No word is as large as 2⁶⁴, so unification must not make one up.
-- reject: unsolved
{-# OPTIONS --safe #-}
module WordsAreBounded where

open import Agda.Builtin.Equality
open import Agda.Builtin.Sigma
open import Agda.Builtin.Word

large : Σ Word64 λ w → primWord64ToNat w ≡ 18446744073709551616
large = _ , refl
