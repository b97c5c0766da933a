-- The connectives of propositions, in one import.
module logic where

open import empty public
open import eq public
open import level public
open import negation public
open import neq public
open import product public
open import sum public
open import unit public
