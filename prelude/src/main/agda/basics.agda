-- What the shell starts with, in one import.
module basics where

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
open import nondet public
open import nondet-membership public
open import nondet-thms public
open import product-thms public
