-- Two calls are compared by their arguments if no clause could give such a call.
module inversion-with-stuck-argument where

open import basics

or-right : {a b : 𝔹} → b ≡ tt → a || b ≡ tt
or-right {tt} _ = refl
or-right {ff} p = p

even-or-small : (n : ℕ) → n < 2 ≡ tt → is-even n || n < 2 ≡ tt
even-or-small n p = or-right p
