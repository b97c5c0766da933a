-- The type with one value: the true proposition. It is data, so it has no eta rule.
module unit where

open import eq

data ⊤ : Set where
  triv : ⊤

single-range : ∀ {U : Set} {g : U → ⊤} → ∀ {u : U} → g u ≡ triv
single-range {g = g} {u} = is-triv (g u)
  where
  is-triv : (t : ⊤) → t ≡ triv
  is-triv triv = refl
