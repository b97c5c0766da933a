-- Optional values: the result of a function that may fail.
module maybe where

open import bool
open import eq

data maybe {ℓ} (A : Set ℓ) : Set ℓ where
  just : A → maybe A
  nothing : maybe A

return-maybe : ∀ {ℓ} {A : Set ℓ} → A → maybe A
return-maybe value = just value

_≫=maybe_ : ∀ {ℓ} {A B : Set ℓ} → maybe A → (A → maybe B) → maybe B
just value ≫=maybe next = next value
nothing ≫=maybe _ = nothing

maybe-map : ∀ {ℓ} {A B : Set ℓ} → (A → B) → maybe A → maybe B
maybe-map f (just value) = just (f value)
maybe-map _ nothing = nothing

isJust : ∀ {ℓ} {A : Set ℓ} → maybe A → 𝔹
isJust (just _) = tt
isJust nothing = ff

maybe-extract : ∀ {ℓ} {A : Set ℓ} → (x : maybe A) → isJust x ≡ tt → A
maybe-extract (just value) _ = value
maybe-extract nothing ()

-- just is injective.
down-≡ : ∀ {ℓ} {A : Set ℓ} {a a' : A} → just a ≡ just a' → a ≡ a'
down-≡ refl = refl
