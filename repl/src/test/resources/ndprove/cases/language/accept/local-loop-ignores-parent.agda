-- A local function gets its parent's arguments, which make no difference unless it uses them.
module local-loop-ignores-parent where

open import basics

total : 𝕃 ℕ → ℕ
total xs = go xs
  where
  go : 𝕃 ℕ → ℕ
  go [] = 0
  go (y :: ys) = y + go ys

total-step : (x : ℕ) (xs : 𝕃 ℕ) → total (x :: xs) ≡ x + total xs
total-step x xs = refl

data Row : ℕ → Set where
  end : Row 0
  cell : {n : ℕ} → 𝔹 → Row n → Row (suc n)

marks : {n : ℕ} → Row n → ℕ
marks row = go row
  where
  go : {k : ℕ} → Row k → ℕ
  go end = 0
  go (cell b rest) with b
  ... | tt = suc (go rest)
  ... | ff = go rest

marks-step : {n : ℕ} (row : Row n) → marks (cell tt row) ≡ suc (marks row)
marks-step row = refl
