-- In the game of taking one or two, answering with the other number wins from a multiple of three.
module mutually-13 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

-- The value says whether the second player takes the last counter.
first-moves : ℕ → ND 𝔹
after-one : ℕ → ND 𝔹
after-two : ℕ → ND 𝔹
first-moves zero = Val tt
first-moves (suc zero) = Val ff
first-moves (suc (suc n)) = after-one (suc n) ?? after-two n
after-one (suc (suc n)) = first-moves n
after-one _ = Val ff
after-two zero = Val ff
after-two (suc n) = first-moves n

goal : (k : ℕ) → always (first-moves (3 * k)) ≡ tt
goal = ?
