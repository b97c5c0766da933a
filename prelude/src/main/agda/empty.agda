-- The type with no values: the false proposition.
module empty where

data ⊥ : Set where

⊥-elim : ⊥ → ∀ {P : Set} → P
⊥-elim ()
