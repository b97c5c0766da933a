-- Neither equation between levels has just one solution, but both together do.
module level-from-two-equations where

open import Agda.Primitive

data List {a} (A : Set a) : Set a where
  [] : List A

variable ℓ : Level

record Wrapped (A : Set) : Set ℓ where

return : ∀ {a} {A : Set a} → A → List A
return _ = []

infixl 4 _⊛_
_⊛_ : ∀ {a} {A B : Set a} → List (A → B) → List A → List B
_ ⊛ _ = []

compose : ∀ {a b c} {A : Set a} {B : Set b} {C : Set c} → (B → C) → (A → B) → A → C
compose f g x = f (g x)

use : {A B C : Set ℓ} → List (B → C) → List (A → B) → List A → List C
use fs gs xs = let all = return compose ⊛ fs ⊛ gs ⊛ xs in all
