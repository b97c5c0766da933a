-- A with-pattern may reuse the name of a variable that `...` stands for.
module shadowing-after-ellipsis where

open import basics

next : ℕ → ℕ
next n with suc n
... | n = n

_ : next 1 ≡ 2
_ = refl
