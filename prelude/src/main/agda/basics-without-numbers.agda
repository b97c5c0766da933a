-- The part of the basics that goes with a type of numerals of one's own.
module basics-without-numbers where

open import bool public
open import bool-thms public
open import bool-thms2 public
open import functions public
open import logic public
open import maybe public
open import maybe-thms public
open import product-thms public
