-- What the shell opens over a Curry module that can fail: basics, with the trees of curry.nondet.
module curry.basics where

open import bool public
open import bool-thms public
open import bool-thms2 public
open import functions public
open import list public
open import list-thms public
open import logic public
open import maybe public
open import maybe-thms public
open import nat public
open import nat-thms public
open import product-thms public
open import curry.nondet public
open import curry.nondet-thms public
