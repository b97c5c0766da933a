module Inner where
open import nat
open import eq
postulate cheat : 0 ≡ 1
gap : 0 ≡ 1
gap = ?
outer : ℕ
outer = 0
  module Local where
    wrong : 0 ≡ 1
    wrong = ?
module Given (p : 0 ≡ 1) where
  wrong : 0 ≡ 1
  wrong = p
module Applied = Given ?
