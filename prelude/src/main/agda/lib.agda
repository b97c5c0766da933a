-- All the stand-ins for the Iowa Agda Library, under the name by which its users import them.
module lib where

open import bool public
open import bool-thms public
open import bool-thms2 public
open import list public
open import list-thms public
open import logic public
open import maybe public
open import maybe-thms public
open import nat public
open import nat-thms public
open import product-thms public
