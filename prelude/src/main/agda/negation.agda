-- Negation of a proposition. For booleans, see ~_.
module negation where

open import empty

infix 7 ¬_

¬_ : ∀ {ℓ} (x : Set ℓ) → Set ℓ
¬ P = P → ⊥
