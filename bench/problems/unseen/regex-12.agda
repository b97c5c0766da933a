-- No generated word is shorter than the expression's lower bound.
module regex-12 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet

data Re : Set where
  none eps : Re
  chr : 𝔹 → Re
  alt seq : Re → Re → Re
  star : Re → Re

glue : ND (𝕃 𝔹) → ND (𝕃 𝔹) → ND (𝕃 𝔹)
glue us vs = (λ u → (_++_ u) $* vs) *$* us

many : ℕ → ND (𝕃 𝔹) → ND (𝕃 𝔹)
many zero ws = Val []
many (suc n) ws = Val [] ?? glue ws (many n ws)

gen : ℕ → Re → ND (𝕃 𝔹)
gen n none = Fail
gen n eps = Val []
gen n (chr c) = Val (c :: [])
gen n (alt r s) = gen n r ?? gen n s
gen n (seq r s) = glue (gen n r) (gen n s)
gen n (star r) = many n (gen n r)

shortest : Re → ℕ
shortest none = 0
shortest eps = 0
shortest (chr _) = 1
shortest (alt r s) = min (shortest r) (shortest s)
shortest (seq r s) = shortest r + shortest s
shortest (star _) = 0

goal : (n : ℕ) (r : Re) → gen n r satisfy (λ w → shortest r ≤ length w) ≡ tt
goal = ?
