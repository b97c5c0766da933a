module mismatch where

open import base

wrong-type : ℕ → 𝕃 ℕ
wrong-type count = map (λ n → n ≤ count) [ 1 ]

wrong-side : ∀ apples pears → apples + pears ≡ pears → length [ apples ] + pears ≡ pears
wrong-side apples pears same = same

stuck : ∀ n → n + 0 ≡ n
stuck n = refl

only-implicit : (P : {A : Set} → 𝕃 A → Set) → P {ℕ} [] → P {𝔹} []
only-implicit P p = p

too-many : ℕ
too-many = suc 1 2
