-- However the input is cut into words, they join to the input.
module parse-11 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

words : {A : Set} → 𝕃 A → ND (𝕃 (𝕃 A))
words {A} input = go input []
  where
  go : 𝕃 A → 𝕃 A → ND (𝕃 (𝕃 A))
  go [] word = Val (reverse word :: [])
  go (c :: cs) word = go cs (c :: word) ?? (_::_ (reverse word)) $* go cs (c :: [])

goal : {A : Set} (input : 𝕃 A) (ws : 𝕃 (𝕃 A)) → ws ∈ words input → concat ws ≡ input
goal = ?
