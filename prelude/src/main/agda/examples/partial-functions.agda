-- Partial functions that fail only at the top, from Antoy, Hanus and Libby, "Proving
-- Non-Deterministic Computations in Agda".
module examples.partial-functions where

open import bool
open import bool-thms
open import eq
open import list hiding (head)
open import maybe
open import nat

head : {A : Set} → 𝕃 A → maybe A
head (x :: _) = just x
head [] = nothing

-- head succeeds on exactly the lists that are not empty.
head-defined : {A : Set} (xs : 𝕃 A) → isJust (head xs) ≡ ~ is-empty xs
head-defined [] = refl
head-defined (_ :: _) = refl

-- Curry's `last xs | ys ++ [x] == xs = x` is deterministic: all solutions have the same x.
last-det : (ys1 ys2 : 𝕃 ℕ) (x1 x2 : ℕ)
  → =𝕃 _=ℕ_ (ys1 ++ [ x1 ]) (ys2 ++ [ x2 ]) ≡ tt → x1 =ℕ x2 ≡ tt
last-det [] [] _ _ same = &&-fst same
last-det [] (y :: []) x1 _ same = 𝔹-contra (&&-snd {x1 =ℕ y} same)
last-det [] (y :: _ :: _) x1 _ same = 𝔹-contra (&&-snd {x1 =ℕ y} same)
last-det (y :: []) [] _ x2 same = 𝔹-contra (&&-snd {y =ℕ x2} same)
last-det (y :: _ :: _) [] _ x2 same = 𝔹-contra (&&-snd {y =ℕ x2} same)
last-det (y1 :: ys1) (y2 :: ys2) x1 x2 same = last-det ys1 ys2 x1 x2 (&&-snd {y1 =ℕ y2} same)
