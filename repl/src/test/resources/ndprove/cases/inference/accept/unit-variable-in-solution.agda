-- A variable of the unit type is its one value, so a solution need not have it in scope.
module unit-variable-in-solution where

record ⊤ : Set where

record Indexed (F : ⊤ → Set) : Set where

Plain : Set → Set
Plain A = Indexed (λ _ → A)

forget : {A : Set} → Plain A → ⊤
forget _ = _

use : {F : ⊤ → Set} → Indexed F → ⊤
use i = forget i
