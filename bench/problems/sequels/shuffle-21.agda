-- A subsequence can be interleaved with some list to give the whole.
module shuffle-21 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

shuffle : {A : Set} → 𝕃 A → 𝕃 A → ND (𝕃 A)
shuffle [] ys = Val ys
shuffle (x :: xs) [] = Val (x :: xs)
shuffle (x :: xs) (y :: ys) = (_::_ x) $* shuffle xs (y :: ys) ?? (_::_ y) $* shuffle (x :: xs) ys

subseq : 𝕃 ℕ → 𝕃 ℕ → 𝔹
subseq [] _ = tt
subseq (_ :: _) [] = ff
subseq (x :: xs) (y :: ys) = if x =ℕ y then subseq xs ys else subseq (x :: xs) ys

goal : (xs zs : 𝕃 ℕ) → subseq xs zs ≡ tt → Σ (𝕃 ℕ) (λ ys → zs ∈ shuffle xs ys)
goal = ?
