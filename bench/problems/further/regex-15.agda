-- The mirrored expression generates the reversed words.
module regex-15 where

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

mirror : Re → Re
mirror (alt r s) = alt (mirror r) (mirror s)
mirror (seq r s) = seq (mirror s) (mirror r)
mirror (star r) = star (mirror r)
mirror r = r

goal : (n : ℕ) (r : Re) (w : 𝕃 𝔹) → w ∈ gen n r → reverse w ∈ gen n (mirror r)
goal = ?
