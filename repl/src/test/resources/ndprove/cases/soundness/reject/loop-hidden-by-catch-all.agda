-- A call is not computed away through a catch-all clause.
-- reject: termination
module loop-hidden-by-catch-all where

open import basics

mutual
  choose : 𝔹 → ⊥ → ⊥
  choose tt x = spin tt
  choose _ x = x

  spin : 𝔹 → ⊥
  spin b = choose b (spin b)
