-- Every run-length code of a list decodes to the list.
module parse-13 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms
open import product

extend : ℕ → 𝕃 (ℕ × ℕ) → ND (𝕃 (ℕ × ℕ))
extend x [] = Val ((1 , x) :: [])
extend x ((n , y) :: runs) =
  if x =ℕ y then Val ((suc n , y) :: runs) ?? Val ((1 , x) :: (n , y) :: runs) else Val ((1 , x) :: (n , y) :: runs)

encode : 𝕃 ℕ → ND (𝕃 (ℕ × ℕ))
encode [] = Val []
encode (x :: xs) = extend x *$* encode xs

decode : 𝕃 (ℕ × ℕ) → 𝕃 ℕ
decode runs = concat (map (λ { (n , x) → repeat n x }) runs)

goal : (xs : 𝕃 ℕ) (code : 𝕃 (ℕ × ℕ)) → code ∈ encode xs → decode code ≡ xs
goal = ?
