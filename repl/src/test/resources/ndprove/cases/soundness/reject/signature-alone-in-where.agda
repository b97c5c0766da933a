-- A local name without clauses is not assumed.
-- reject: scope
module signature-alone-in-where where

open import basics

absurd : ⊥
absurd = missing
  where
    missing : ⊥
