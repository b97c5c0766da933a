-- A larger bound on repetition loses no word.
module regex-23 where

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

goal : (m n : ℕ) (r : Re) (w : 𝕃 𝔹) → m ≤ n ≡ tt → w ∈ gen m r → w ∈ gen n r
goal = ?
