-- Partial derivatives are sound.
module regex-14 where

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

nullable : Re → 𝔹
nullable none = ff
nullable eps = tt
nullable (chr _) = ff
nullable (alt r s) = nullable r || nullable s
nullable (seq r s) = nullable r && nullable s
nullable (star _) = tt

data Match : Re → 𝕃 𝔹 → Set where
  m-eps : Match eps []
  m-chr : (c : 𝔹) → Match (chr c) (c :: [])
  m-left : {r s : Re} {w : 𝕃 𝔹} → Match r w → Match (alt r s) w
  m-right : {r s : Re} {w : 𝕃 𝔹} → Match s w → Match (alt r s) w
  m-seq : {r s : Re} (u v : 𝕃 𝔹) → Match r u → Match s v → Match (seq r s) (u ++ v)
  m-stop : {r : Re} → Match (star r) []
  m-more : {r : Re} (u v : 𝕃 𝔹) → Match r u → Match (star r) v → Match (star r) (u ++ v)

partial : 𝔹 → Re → ND Re
partial c none = Fail
partial c eps = Fail
partial c (chr d) = if c xor d then Fail else Val eps
partial c (alt r s) = partial c r ?? partial c s
partial c (seq r s) = (λ p → seq p s) $* partial c r ?? (if nullable r then partial c s else Fail)
partial c (star r) = (λ p → seq p (star r)) $* partial c r

goal : (c : 𝔹) (r p : Re) (w : 𝕃 𝔹) → p ∈ partial c r → Match p w → Match r (c :: w)
goal = ?
