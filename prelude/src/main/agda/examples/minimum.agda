-- A list traversal computes the minimum that a partial, non-deterministic specification selects.
-- The statement is that of Antoy, Hanus and Libby, "Proving Non-Deterministic Computations in Agda".
open import bool

module examples.minimum
  (Choice : Set)
  (choose : Choice → 𝔹)
  (lchoice : Choice → Choice)
  (rchoice : Choice → Choice)
  where

open import bool-thms
open import eq
open import list
open import maybe
open import nat
open import nat-thms

-- Any element: the functional pattern _ ++ [x] ++ _.
pick : {A : Set} → Choice → 𝕃 A → maybe A
pick _ [] = nothing
pick ch (x :: xs) = if choose ch then just x else pick (lchoice ch) xs

bounds : ℕ → 𝕃 ℕ → 𝔹
bounds x xs = list-all (λ y → x ≤ y) xs

-- minND xs@(_ ++ [x] ++ _) | all (x <=) xs = x
minND : Choice → 𝕃 ℕ → maybe ℕ
minND ch xs = pick ch xs ≫=maybe (λ x → if bounds x xs then just x else nothing)

minD : (xs : 𝕃 ℕ) → is-empty xs ≡ ff → ℕ
minD [] ()
minD (x :: []) _ = x
minD (x :: y :: xs) _ = let z = minD (y :: xs) refl in if x ≤ z then x else z

-- A lower bound of the elements is a lower bound of minD, which is one of them.
bound-below-minD : (z x : ℕ) (xs : 𝕃 ℕ) → bounds z (x :: xs) ≡ tt → z ≤ minD (x :: xs) refl ≡ tt
bound-below-minD _ _ [] bound = &&-fst bound
bound-below-minD z x (y :: xs) bound with x ≤ minD (y :: xs) refl
... | tt = &&-fst bound
... | ff = bound-below-minD z y xs (&&-snd {z ≤ x} bound)

minD-below-head : (x : ℕ) (xs : 𝕃 ℕ) → minD (x :: xs) refl ≤ x ≡ tt
minD-below-head x [] = ≤-refl x
minD-below-head x (y :: xs) with x ≤ minD (y :: xs) refl in order
... | tt = ≤-refl x
... | ff = ≤-total {x} {minD (y :: xs) refl} order

minD-below-tail : (x y : ℕ) (xs : 𝕃 ℕ) → minD (x :: y :: xs) refl ≤ minD (y :: xs) refl ≡ tt
minD-below-tail x y xs with x ≤ minD (y :: xs) refl in order
... | tt = order
... | ff = ≤-refl (minD (y :: xs) refl)

minD-below-pick : (ch : Choice) (x : ℕ) (xs : 𝕃 ℕ) (z : ℕ)
  → pick ch (x :: xs) ≡ just z → minD (x :: xs) refl ≤ z ≡ tt
minD-below-pick ch x xs z picked with choose ch
minD-below-pick ch x xs _ refl | tt = minD-below-head x xs
minD-below-pick ch x [] z () | ff
minD-below-pick ch x (y :: xs) z picked | ff =
  ≤-trans {minD (x :: y :: xs) refl} {minD (y :: xs) refl} {z}
    (minD-below-tail x y xs) (minD-below-pick (lchoice ch) y xs z picked)

minND-picks : (ch : Choice) (xs : 𝕃 ℕ) (z : ℕ) → minND ch xs ≡ just z → pick ch xs ≡ just z
minND-picks ch xs z found with pick ch xs
minND-picks ch xs z () | nothing
minND-picks ch xs z found | just x with bounds x xs
minND-picks ch xs z found | just x | tt = found
minND-picks ch xs z () | just x | ff

minND-bounds : (ch : Choice) (xs : 𝕃 ℕ) (z : ℕ) → minND ch xs ≡ just z → bounds z xs ≡ tt
minND-bounds ch xs z found with pick ch xs
minND-bounds ch xs z () | nothing
minND-bounds ch xs z found | just x with bounds x xs in bound
minND-bounds ch xs _ refl | just x | tt = bound
minND-bounds ch xs z () | just x | ff

minlist-theorem : (ch : Choice) (x : ℕ) (xs : 𝕃 ℕ) (z : ℕ)
  → minND ch (x :: xs) ≡ just z → z =ℕ minD (x :: xs) refl ≡ tt
minlist-theorem ch x xs z found =
  =ℕ-from-≡ (≤-antisym {z} {minD (x :: xs) refl}
    (bound-below-minD z x xs (minND-bounds ch (x :: xs) z found))
    (minD-below-pick ch x xs z (minND-picks ch (x :: xs) z found)))
