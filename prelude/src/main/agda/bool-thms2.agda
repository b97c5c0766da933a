-- More lemmas about booleans: the algebra of the connectives.
module bool-thms2 where

open import bool
open import bool-thms
open import eq
open import product
open import sum

-- Congruence

~-cong : ∀ {b b' : 𝔹} → b ≡ b' → ~ b ≡ ~ b'
~-cong refl = refl

&&-cong₁ : ∀ {b1 b1' b2 : 𝔹} → b1 ≡ b1' → b1 && b2 ≡ b1' && b2
&&-cong₁ refl = refl

&&-cong₂ : ∀ {b1 b2 b2' : 𝔹} → b2 ≡ b2' → b1 && b2 ≡ b1 && b2'
&&-cong₂ refl = refl

ite-cong₁ : ∀ {ℓ} {A : Set ℓ} {b b' : 𝔹} (x y : A) → b ≡ b'
  → (if b then x else y) ≡ (if b' then x else y)
ite-cong₁ _ _ refl = refl

ite-cong₂ : ∀ {ℓ} {A : Set ℓ} (b : 𝔹) {x x' : A} (y : A) → x ≡ x'
  → (if b then x else y) ≡ (if b then x' else y)
ite-cong₂ _ _ refl = refl

ite-cong₃ : ∀ {ℓ} {A : Set ℓ} (b : 𝔹) (x : A) {y y' : A} → y ≡ y'
  → (if b then x else y) ≡ (if b then x else y')
ite-cong₃ _ _ refl = refl

-- Conjunction

&&-tt : ∀ (b : 𝔹) → b && tt ≡ b
&&-tt tt = refl
&&-tt ff = refl

&&-contra : ∀ (b : 𝔹) → b && ~ b ≡ ff
&&-contra tt = refl
&&-contra ff = refl

&&-comm : ∀ (b1 b2 : 𝔹) → b1 && b2 ≡ b2 && b1
&&-comm tt b = sym (&&-tt b)
&&-comm ff b = sym (&&-ff b)

&&-assoc : ∀ (b1 b2 b3 : 𝔹) → b1 && (b2 && b3) ≡ (b1 && b2) && b3
&&-assoc tt _ _ = refl
&&-assoc ff _ _ = refl

&&-intro : ∀ {b1 b2 : 𝔹} → b1 ≡ tt → b2 ≡ tt → b1 && b2 ≡ tt
&&-intro = &&-combo

&&-elim1 : ∀ {b1 b2 : 𝔹} → b1 && b2 ≡ tt → b1 ≡ tt
&&-elim1 = &&-fst

&&-elim2 : ∀ {b1 b2 : 𝔹} → b1 && b2 ≡ tt → b2 ≡ tt
&&-elim2 {b1} = &&-snd {b1}

&&-elim : ∀ {b1 b2 : 𝔹} → b1 && b2 ≡ tt → b1 ≡ tt ∧ b2 ≡ tt
&&-elim {b1} both = &&-fst both , &&-snd {b1} both

-- Disjunction

||-ff : ∀ (b : 𝔹) → b || ff ≡ b
||-ff tt = refl
||-ff ff = refl

||-comm : ∀ (b1 b2 : 𝔹) → b1 || b2 ≡ b2 || b1
||-comm tt b = sym (||-tt b)
||-comm ff b = sym (||-ff b)

||-assoc : ∀ (b1 b2 b3 : 𝔹) → b1 || (b2 || b3) ≡ (b1 || b2) || b3
||-assoc tt _ _ = refl
||-assoc ff _ _ = refl

||-intro1 : ∀ {b1 b2 : 𝔹} → b1 ≡ tt → b1 || b2 ≡ tt
||-intro1 refl = refl

||-elim : ∀ {b1 b2 : 𝔹} → b1 || b2 ≡ tt → b1 ≡ tt ∨ b2 ≡ tt
||-elim = ||-split

-- Despite its name, this is about a false disjunction.
&&-split : ∀ {b b' : 𝔹} → b || b' ≡ ff → b ≡ ff ⊎ b' ≡ ff
&&-split {b} neither = inj₂ (||≡ff₂ {b} neither)

-- Distribution

~-over-&& : ∀ (b1 b2 : 𝔹) → ~ (b1 && b2) ≡ (~ b1 || ~ b2)
~-over-&& tt _ = refl
~-over-&& ff _ = refl

~-over-|| : ∀ (b1 b2 : 𝔹) → ~ (b1 || b2) ≡ (~ b1 && ~ b2)
~-over-|| tt _ = refl
~-over-|| ff _ = refl

&&-over-||-l : ∀ (a b c : 𝔹) → a && (b || c) ≡ (a && b) || (a && c)
&&-over-||-l tt _ _ = refl
&&-over-||-l ff _ _ = refl

&&-over-||-r : ∀ (a b c : 𝔹) → (a || b) && c ≡ (a && c) || (b && c)
&&-over-||-r tt _ tt = refl
&&-over-||-r tt b ff = sym (&&-ff b)
&&-over-||-r ff _ _ = refl

||-over-&&-l : ∀ (a b c : 𝔹) → a || (b && c) ≡ (a || b) && (a || c)
||-over-&&-l tt _ _ = refl
||-over-&&-l ff _ _ = refl

||-over-&&-r : ∀ (a b c : 𝔹) → (a && b) || c ≡ (a || c) && (b || c)
||-over-&&-r tt _ _ = refl
||-over-&&-r ff b tt = sym (||-tt b)
||-over-&&-r ff _ ff = refl

-- Implication

tt-imp : ∀ (b : 𝔹) → tt imp b ≡ b
tt-imp _ = refl

ff-imp : ∀ (b : 𝔹) → ff imp b ≡ tt
ff-imp _ = refl

imp-to-|| : ∀ (b1 b2 : 𝔹) → (b1 imp b2) ≡ (~ b1 || b2)
imp-to-|| tt _ = refl
imp-to-|| ff _ = refl

imp-tt : ∀ (b : 𝔹) → b imp tt ≡ tt
imp-tt b = trans (imp-to-|| b tt) (||-tt (~ b))

imp-ff : ∀ (b : 𝔹) → b imp ff ≡ ~ b
imp-ff b = trans (imp-to-|| b ff) (||-ff (~ b))

imp-same : ∀ (b : 𝔹) → b imp b ≡ tt
imp-same tt = refl
imp-same ff = refl

imp-mp : ∀ {b b' : 𝔹} → b imp b' ≡ tt → b ≡ tt → b' ≡ tt
imp-mp implication refl = implication

imp-antisymm : ∀ {b1 b2 : 𝔹} → b1 imp b2 ≡ tt → b2 imp b1 ≡ tt → b1 ≡ b2
imp-antisymm {tt} forward _ = sym forward
imp-antisymm {ff} {tt} _ backward = backward
imp-antisymm {ff} {ff} _ _ = refl

-- Exclusive or

ff-xor : ∀ (b : 𝔹) → ff xor b ≡ b
ff-xor tt = refl
ff-xor ff = refl

tt-xor : ∀ (b : 𝔹) → tt xor b ≡ ~ b
tt-xor tt = refl
tt-xor ff = refl

xor-anti-idem : (b : 𝔹) → b xor b ≡ ff
xor-anti-idem tt = refl
xor-anti-idem ff = refl

xor-comm : ∀ (b1 b2 : 𝔹) → b1 xor b2 ≡ b2 xor b1
xor-comm tt tt = refl
xor-comm tt ff = refl
xor-comm ff tt = refl
xor-comm ff ff = refl

~-xor-distrb : ∀ (a b : 𝔹) → ~ (a xor b) ≡ ~ a xor b
~-xor-distrb tt b rewrite tt-xor b | ff-xor b = ~~-elim b
~-xor-distrb ff b rewrite tt-xor b | ff-xor b = refl

xor~hop : ∀ (a b : 𝔹) → ~ a xor b ≡ a xor ~ b
xor~hop a b rewrite xor-comm a (~ b) | sym (~-xor-distrb a b) | xor-comm a b = ~-xor-distrb b a

xor-assoc : (b1 b2 b3 : 𝔹) → b1 xor (b2 xor b3) ≡ (b1 xor b2) xor b3
xor-assoc tt b c rewrite tt-xor (b xor c) | tt-xor b = ~-xor-distrb b c
xor-assoc ff b c rewrite ff-xor (b xor c) | ff-xor b = refl

xor-distrib-&& : ∀ (x y : 𝔹) → x xor (y && x) ≡ ~ y && x
xor-distrib-&& x tt = xor-anti-idem x
xor-distrib-&& x ff = trans (xor-comm x ff) (ff-xor x)

xor-≡ : {b1 b2 : 𝔹} → b1 xor b2 ≡ ff → b1 ≡ b2
xor-≡ {tt} {tt} _ = refl
xor-≡ {tt} {ff} same = same
xor-≡ {ff} {b} same = trans (sym same) (ff-xor b)

-- Nor and nand

nor-not : ∀ (b : 𝔹) → b nor b ≡ ~ b
nor-not b = ~-cong (||-idem {b})

nor-comm : ∀ (b1 b2 : 𝔹) → b1 nor b2 ≡ b2 nor b1
nor-comm a b = ~-cong (||-comm a b)

nor-or : ∀ (b1 b2 : 𝔹) → (b1 nor b2) nor (b1 nor b2) ≡ b1 || b2
nor-or a b = trans (nor-not (a nor b)) (~~-elim (a || b))

nor-and : ∀ (b1 b2 : 𝔹) → (b1 nor b1) nor (b2 nor b2) ≡ b1 && b2
nor-and tt b = trans (~-cong (nor-not b)) (~~-elim b)
nor-and ff _ = refl

nand-comm : ∀ (b1 b2 : 𝔹) → b1 nand b2 ≡ b2 nand b1
nand-comm tt tt = refl
nand-comm tt ff = refl
nand-comm ff tt = refl
nand-comm ff ff = refl
