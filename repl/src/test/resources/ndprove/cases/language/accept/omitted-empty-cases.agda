-- Cases may be left out if some order of splits shows them to be empty.
module omitted-empty-cases where

open import basics

Below : ℕ → ℕ → Set
Below zero _ = ⊤
Below (suc _) zero = ⊥
Below (suc m) (suc n) = Below m n

below-trans : (top middle bottom : ℕ) → Below middle top → Below bottom middle → Below bottom top
below-trans _ _ zero _ _ = triv
below-trans (suc top) (suc middle) (suc bottom) p q = below-trans top middle bottom p q
