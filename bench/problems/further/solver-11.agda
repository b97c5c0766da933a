-- A path that the search finds follows the edges and ends at the target.
module solver-11 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet
open import product

neighbour : 𝕃 (ℕ × ℕ) → ℕ → ND ℕ
neighbour [] u = Fail
neighbour ((a , b) :: es) u = (if a =ℕ u then Val b else Fail) ?? neighbour es u

route : 𝕃 (ℕ × ℕ) → ℕ → ℕ → ℕ → ND (𝕃 ℕ)
route es zero u t = Fail
route es (suc n) u t = if u =ℕ t then Val [] else (λ v → (_::_ v) $* route es n v t) *$* neighbour es u

leads : 𝕃 (ℕ × ℕ) → ℕ → ℕ → 𝕃 ℕ → 𝔹
leads es u t [] = u =ℕ t
leads es u t (v :: vs) = list-any (λ e → fst e =ℕ u && snd e =ℕ v) es && leads es v t vs

goal : (es : 𝕃 (ℕ × ℕ)) (n u t : ℕ) → route es n u t satisfy leads es u t ≡ tt
goal = ?
