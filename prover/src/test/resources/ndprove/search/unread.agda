-- The claim has no word about the input that the recursive calls leave.
module unread where

open import bool
open import eq
open import list
open import nat
open import product
open import maybe

data Tok : Set where
  num : ℕ → Tok
  plus lp rp : Tok

data E : Set where
  lit : ℕ → E
  add : E → E → E

pr : E → 𝕃 Tok
pr (lit n) = num n :: []
pr (add a b) = lp :: pr a ++ plus :: pr b ++ rp :: []

size : E → ℕ
size (lit _) = 1
size (add a b) = suc (size a + size b)

closing : E → maybe (E × 𝕃 Tok) → maybe (E × 𝕃 Tok)
closing a (just (b , rp :: r)) = just (add a b , r)
closing _ _ = nothing

second : (𝕃 Tok → maybe (E × 𝕃 Tok)) → maybe (E × 𝕃 Tok) → maybe (E × 𝕃 Tok)
second p (just (a , plus :: r)) = closing a (p r)
second _ _ = nothing

parse : ℕ → 𝕃 Tok → maybe (E × 𝕃 Tok)
parse zero _ = nothing
parse (suc k) (num n :: r) = just (lit n , r)
parse (suc k) (lp :: r) = second (parse k) (parse k r)
parse (suc k) _ = nothing

goal : (e : E) (k : ℕ) → size e ≤ k ≡ tt → parse k (pr e) ≡ just (e , [])
goal = ?
