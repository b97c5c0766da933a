module Zero where

open import basics hiding (length)

length : 𝕃 𝔹 → ℕ
length _ = 0
