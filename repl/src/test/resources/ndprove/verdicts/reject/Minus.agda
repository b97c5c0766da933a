module Minus where
open import nat
open import eq
_⊖_ : ℕ → ℕ → ℕ
a ⊖ b = a ∸ b
easy : 1 ≡ 1
easy = ?
wrong : 2 ⊖ 1 * 2 ≡ 0
wrong = ?
