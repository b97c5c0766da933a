-- The steps from "the measure is smaller at each call" to "the bound never runs out". No name here
-- can be that of a Curry function.
module curry.termination where

open import bool
open import curry.int
open import curry.int-division
open import curry.measures
open import eq
open import nat using (ℕ; zero; suc)
open import nat-thms using (+1; <-suc)

<ℕ-start : (size : ℕ) → size <ℕ suc size ≡ tt
<ℕ-start = <-suc

<ℕ-step : (after before bound : ℕ)
  → after <ℕ before ≡ tt → before <ℕ suc bound ≡ tt → after <ℕ bound ≡ tt
<ℕ-step zero zero _ ()
<ℕ-step (suc _) zero _ ()
<ℕ-step _ (suc zero) zero _ ()
<ℕ-step _ (suc (suc _)) zero _ ()
<ℕ-step zero (suc _) (suc _) _ _ = refl
<ℕ-step (suc after) (suc before) (suc bound) less below = <ℕ-step after before bound less below

<ℕ-stop : {A : Set} (size : ℕ) → size <ℕ 0 ≡ tt → A
<ℕ-stop zero ()
<ℕ-stop (suc _) ()

private
  gap : (m n : ℕ) → is-natural (n ⊖ m) ≡ tt → m <ℕ suc n ≡ tt
  gap zero _ _ = refl
  gap (suc _) zero ()
  gap (suc m) (suc n) apart = gap m n apart

  below : (m n : ℕ) → pos (suc m) ≤ℤ pos n ≡ tt → m <ℕ n ≡ tt
  below _ zero ()
  below m (suc n) apart = gap m n apart

stepsℤ-fewer : (after before : ℤ) → pos 1 ≤ℤ before ≡ tt → after +ℤ pos 1 ≤ℤ before ≡ tt
  → stepsℤ after <ℕ stepsℤ before ≡ tt
stepsℤ-fewer _ (negsuc _) ()
stepsℤ-fewer _ (pos zero) ()
stepsℤ-fewer (negsuc _) (pos (suc _)) _ _ = refl
stepsℤ-fewer (pos zero) (pos (suc _)) _ _ = refl
stepsℤ-fewer (pos (suc m)) (pos (suc n)) _ less =
  below (suc m) (suc n) (trans (cong (λ k → pos (suc k) ≤ℤ pos (suc n)) (sym (+1 m))) less)

stepsℤ-mod : (x y : ℤ) → pos 1 ≤ℤ y ≡ tt → stepsℤ (x modℤ y) <ℕ stepsℤ y ≡ tt
stepsℤ-mod x y positive = stepsℤ-fewer (x modℤ y) y positive (modℤ-below x y positive)

private
  abs-positive : (y : ℤ) → ~ (y =ℤ pos 0) ≡ tt → pos 1 ≤ℤ absℤ y ≡ tt
  abs-positive (pos zero) ()
  abs-positive (pos (suc zero)) _ = refl
  abs-positive (pos (suc (suc _))) _ = refl
  abs-positive (negsuc zero) _ = refl
  abs-positive (negsuc (suc _)) _ = refl

stepsℤ-abs-mod : (x y : ℤ) → ~ (y =ℤ pos 0) ≡ tt → stepsℤ (absℤ (x modℤ y)) <ℕ stepsℤ (absℤ y) ≡ tt
stepsℤ-abs-mod x y nonzero =
  stepsℤ-fewer (absℤ (x modℤ y)) (absℤ y) (abs-positive y nonzero) (modℤ-shrinks x y nonzero)

-- How to get at one test in a lemma that states more.

𝔹-first : (a b : 𝔹) → a && b ≡ tt → a ≡ tt
𝔹-first tt _ _ = refl
𝔹-first ff _ ()

𝔹-second : (a b : 𝔹) → a && b ≡ tt → b ≡ tt
𝔹-second tt _ holds = holds
𝔹-second ff _ ()

𝔹-otherwise : (a b : 𝔹) → a || b ≡ tt → ~ a ≡ tt → b ≡ tt
𝔹-otherwise tt _ _ ()
𝔹-otherwise ff _ holds _ = holds

𝔹-branch : {A : Set} (test : A → 𝔹) (x y : A) → x ≡ y → test x ≡ tt → test y ≡ tt
𝔹-branch _ _ _ refl holds = holds
