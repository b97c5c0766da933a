-- Stuck calls are equal if they differ only in a proof that no clause uses.
module irrelevant-proof-argument where

open import basics

first : (xs : 𝕃 ℕ) → .(is-empty xs ≡ ff) → ℕ
first [] ()
first (x :: _) _ = x

any-proof : (xs : 𝕃 ℕ) (p q : is-empty xs ≡ ff) → first xs p ≡ first xs q
any-proof xs p q = refl
