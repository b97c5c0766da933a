-- The mirrored expression matches the reverse of every generated word.
module regex-24 where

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

data Match : Re → 𝕃 𝔹 → Set where
  m-eps : Match eps []
  m-chr : (c : 𝔹) → Match (chr c) (c :: [])
  m-left : {r s : Re} {w : 𝕃 𝔹} → Match r w → Match (alt r s) w
  m-right : {r s : Re} {w : 𝕃 𝔹} → Match s w → Match (alt r s) w
  m-seq : {r s : Re} (u v : 𝕃 𝔹) → Match r u → Match s v → Match (seq r s) (u ++ v)
  m-stop : {r : Re} → Match (star r) []
  m-more : {r : Re} (u v : 𝕃 𝔹) → Match r u → Match (star r) v → Match (star r) (u ++ v)

mirror : Re → Re
mirror none = none
mirror eps = eps
mirror (chr c) = chr c
mirror (alt r s) = alt (mirror r) (mirror s)
mirror (seq r s) = seq (mirror s) (mirror r)
mirror (star r) = star (mirror r)

goal : (n : ℕ) (r : Re) (w : 𝕃 𝔹) → w ∈ gen n r → Match (mirror r) (reverse w)
goal = ?
