-- A variable that the other side lacks is dropped from a metavariable.
module inference-by-pruning where

open import basics

All : {A : Set} → ND A → (A → Set) → Set
All t P = ∀ v → v ∈ t → P v

through-map : {A B : Set} {Q : B → Set} (f : A → B) (t : ND A) → All t (λ v → Q (f v)) → All (f $* t) Q
through-map f (Val x) all _ ndrefl = all x ndrefl
through-map f (l ?? r) all v (left _ _ m) = through-map f l (λ u k → all u (left l r k)) v m
through-map f (l ?? r) all v (right _ _ m) = through-map f r (λ u k → all u (right l r k)) v m
