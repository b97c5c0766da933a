-- A backtracking matcher can consume any generated word.
module regex-13 where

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

again : ℕ → (𝕃 𝔹 → ND (𝕃 𝔹)) → 𝕃 𝔹 → ND (𝕃 𝔹)
again zero m w = Val w
again (suc n) m w = Val w ?? again n m *$* m w

symbol : 𝔹 → 𝕃 𝔹 → ND (𝕃 𝔹)
symbol c [] = Fail
symbol c (d :: w) = if c xor d then Fail else Val w

consume : ℕ → Re → 𝕃 𝔹 → ND (𝕃 𝔹)
consume n none w = Fail
consume n eps w = Val w
consume n (chr c) w = symbol c w
consume n (alt r s) w = consume n r w ?? consume n s w
consume n (seq r s) w = consume n s *$* consume n r w
consume n (star r) w = again n (consume n r) w

goal : (n : ℕ) (r : Re) (u rest : 𝕃 𝔹) → u ∈ gen n r → rest ∈ consume n r (u ++ rest)
goal = ?
