-- An irrelevant definition stays so in an applied module.
-- reject: type
module DefinitionUsed where

open import bool

module Secrets (b : 𝔹) where
  .secret : 𝔹
  secret = b

open Secrets tt

reveal : 𝔹
reveal = secret
