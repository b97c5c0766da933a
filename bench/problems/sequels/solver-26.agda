-- As many colours as vertices are enough.
module solver-26 where

open import bool
open import eq
open import list
open import nat
open import curry.nondet
open import product

below : ℕ → ND ℕ
below zero = Fail
below (suc n) = Val n ?? below n

clash : (ℕ → ℕ → 𝔹) → ℕ × ℕ → ℕ × ℕ → 𝔹
clash edge (u , c) (v , d) = ~ u =ℕ v && (edge u v || edge v u) && c =ℕ d

colour : (ℕ → ℕ → 𝔹) → ℕ → 𝕃 ℕ → ND (𝕃 (ℕ × ℕ))
colour edge k [] = Val []
colour edge k (v :: vs) =
  (λ cs → (λ c → if list-any (clash edge (v , c)) cs then Fail else Val ((v , c) :: cs)) *$* below k)
    *$* colour edge k vs

goal : (edge : ℕ → ℕ → 𝔹) (k : ℕ) (vs : 𝕃 ℕ) → length vs ≤ k ≡ tt
  → eventually ((λ _ → tt) $* colour edge k vs) ≡ tt
goal = ?
