-- Recursion on integers, with fuel and with a bound, and division and loops on naturals.
module integers where

open import bool
open import curry.int
open import curry.measures
open import curry.nondet
open import eq
open import nat
open import product

odds : ℕ → ℤ → ND ℤ
odds zero _ = Fail
odds (suc fuel) n =
  if n =ℤ pos 0
    then Val (pos 0)
    else (λ s → s +ℤ n +ℤ n +ℤ negsuc 0) $* odds fuel (n +ℤ negsuc 0)

odds-square : (n : ℤ) → pos 0 ≤ℤ n ≡ tt → Σ ℕ (λ fuel → n *ℤ n ∈ odds fuel n)
odds-square = ?

nested : ℕ → ℤ → ND ℤ
nested zero _ = Fail
nested (suc fuel) n =
  if n ≤ℤ pos 20 then nested fuel *$* nested fuel (n +ℤ pos 3) else Val (n +ℤ negsuc 1)

nested-flat : (fuel : ℕ) (n v : ℤ) → n ≤ℤ pos 20 ≡ tt → v ∈ nested fuel n → v ≡ pos 19
nested-flat = ?

upwards : ℕ → ℤ → ℤ → ℤ → ℤ
upwards zero _ _ _ = pos 0
upwards (suc bound) n i acc = if i ≤ℤ n then upwards bound n (i +ℤ pos 1) (i *ℤ acc) else acc

downwards : ℕ → ℤ → ℤ
downwards zero _ = pos 0
downwards (suc bound) n = if n ≤ℤ pos 0 then pos 1 else n *ℤ downwards bound (n +ℤ negsuc 0)

either-direction : (n : ℤ)
  → upwards (suc (stepsℤ n)) n (pos 1) (pos 1) ≡ downwards (suc (stepsℤ n)) n
either-direction = ?

half : ℕ → ℕ
half (suc (suc n)) = suc (half n)
half _ = 0

halves : (m n : ℕ) → half m + half n ≤ half (m + n) ≡ tt
halves = ?

total : ℕ → ℕ → ℕ → ℕ
total zero _ acc = acc
total (suc k) i acc = total k (suc i) (acc + i)

gauss : (n : ℕ) → 2 * total n 1 0 ≡ n * suc n
gauss = ?

under : ℕ → ND ℕ
under zero = Fail
under (suc n) = under n ?? Val n

some-split : (n d : ℕ)
  → tt ∈ (λ r → (λ q → r + q * suc d =ℕ n) $* under (suc n)) *$* under (suc d)
some-split = ?
