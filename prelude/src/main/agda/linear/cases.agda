-- The steps that lead from a goal, a hypothesis or an atom to comparisons of sums. Each ends in the
-- cases that are left to refute.
module linear.cases where

open import bool
open import curry.int
open import curry.int-thms
open import curry.measures using (stepsℤ; absℤ)
open import empty
open import eq
open import linear.rows using (pos-+; pos-*; natural-gap)
open import nat
open import nat-thms
open import sum using (_⊎_; inj₁; inj₂)

-- Goals

ex-falso : ∀ {ℓ} {C : Set ℓ} → ⊥ → C
ex-falso ()

deny-tt : {p : 𝔹} → (p ≡ ff → ⊥) → p ≡ tt
deny-tt {tt} _ = refl
deny-tt {ff} denial = ex-falso (denial refl)

deny-ff : {p : 𝔹} → (p ≡ tt → ⊥) → p ≡ ff
deny-ff {tt} denial = ex-falso (denial refl)
deny-ff {ff} _ = refl

deny-≡𝔹 : {p q : 𝔹} → (p ≡ tt → q ≡ ff → ⊥) → (p ≡ ff → q ≡ tt → ⊥) → p ≡ q
deny-≡𝔹 {tt} first _ = sym (deny-tt (first refl))
deny-≡𝔹 {ff} _ second = sym (deny-ff (second refl))

deny-≡ℕ : {a b : ℕ} → (a < b ≡ tt → ⊥) → (b < a ≡ tt → ⊥) → a ≡ b
deny-≡ℕ {a} {b} below above = ≤-antisym (<ff {b} (deny-ff above)) (<ff {a} (deny-ff below))

deny-≡ℤ : {x y : ℤ} → (x ≤ℤ y ≡ ff → ⊥) → (y ≤ℤ x ≡ ff → ⊥) → x ≡ y
deny-≡ℤ {x} {y} above below = ≤ℤ-antisym x y (deny-tt above) (deny-tt below)

either-by : {A B : Set} (p : 𝔹) → (p ≡ tt → A) → (p ≡ ff → B) → A ⊎ B
either-by tt first _ = inj₁ (first refl)
either-by ff _ second = inj₂ (second refl)

either-way : (p : 𝔹) → (p ≡ tt → ⊥) → (p ≡ ff → ⊥) → ⊥
either-way tt first _ = first refl
either-way ff _ second = second refl

-- Hypotheses

given-tt-ff : tt ≡ ff → ⊥
given-tt-ff ()

given-ff-tt : ff ≡ tt → ⊥
given-ff-tt ()

given-⊎ : (A B : Set) → A ⊎ B → (A → ⊥) → (B → ⊥) → ⊥
given-⊎ _ _ (inj₁ a) first _ = first a
given-⊎ _ _ (inj₂ b) _ second = second b

given-≡𝔹 : (p q : 𝔹) → p ≡ q → (p ≡ tt → q ≡ tt → ⊥) → (p ≡ ff → q ≡ ff → ⊥) → ⊥
given-≡𝔹 tt _ refl first _ = first refl refl
given-≡𝔹 ff _ refl _ second = second refl refl

given-~-tt : (p : 𝔹) → ~ p ≡ tt → (p ≡ ff → ⊥) → ⊥
given-~-tt tt () _
given-~-tt ff _ next = next refl

given-~-ff : (p : 𝔹) → ~ p ≡ ff → (p ≡ tt → ⊥) → ⊥
given-~-ff tt _ next = next refl
given-~-ff ff () _

given-&&-tt : (p q : 𝔹) → p && q ≡ tt → (p ≡ tt → q ≡ tt → ⊥) → ⊥
given-&&-tt tt _ h next = next refl h
given-&&-tt ff _ () _

given-&&-ff : (p q : 𝔹) → p && q ≡ ff → (p ≡ ff → ⊥) → (q ≡ ff → ⊥) → ⊥
given-&&-ff tt _ h _ second = second h
given-&&-ff ff _ _ first _ = first refl

given-||-tt : (p q : 𝔹) → p || q ≡ tt → (p ≡ tt → ⊥) → (q ≡ tt → ⊥) → ⊥
given-||-tt tt _ _ first _ = first refl
given-||-tt ff _ h _ second = second h

given-||-ff : (p q : 𝔹) → p || q ≡ ff → (p ≡ ff → q ≡ ff → ⊥) → ⊥
given-||-ff tt _ () _
given-||-ff ff _ h next = next refl h

given-=ℕ-tt : (a b : ℕ) → a =ℕ b ≡ tt → (a ≡ b → ⊥) → ⊥
given-=ℕ-tt _ _ h next = next (=ℕ-to-≡ h)

given-=ℕ-ff : (a b : ℕ) → a =ℕ b ≡ ff → (a < b ≡ tt → ⊥) → (b < a ≡ tt → ⊥) → ⊥
given-=ℕ-ff a b h below above =
  given-tt-ff (trans (sym (=ℕ-from-≡ (deny-≡ℕ {a} {b} below above))) h)

given-iszero-tt : (a : ℕ) → iszero a ≡ tt → (a ≡ 0 → ⊥) → ⊥
given-iszero-tt zero _ next = next refl
given-iszero-tt (suc _) () _

given-iszero-ff : (a : ℕ) → iszero a ≡ ff → (0 < a ≡ tt → ⊥) → ⊥
given-iszero-ff zero () _
given-iszero-ff (suc _) _ next = next refl

-- Atoms

about-∸ : (a b : ℕ) → ((a ∸ b) + b ≡ a → ⊥) → (a < b ≡ tt → a ∸ b ≡ 0 → ⊥) → ⊥
about-∸ a zero exact _ = exact (+0 a)
about-∸ zero (suc _) _ cut = cut refl refl
about-∸ (suc a) (suc b) exact cut =
  about-∸ a b (λ h → exact (trans (+suc (a ∸ b) b) (cong suc h))) cut

about-pred : (a : ℕ) → (suc (pred a) ≡ a → ⊥) → (a ≡ 0 → pred a ≡ 0 → ⊥) → ⊥
about-pred zero _ cut = cut refl refl
about-pred (suc _) exact _ = exact refl

about-steps : (x : ℤ)
  → (pos (stepsℤ x) ≡ x → ⊥) → (is-natural x ≡ ff → stepsℤ x ≡ 0 → ⊥) → ⊥
about-steps (pos _) exact _ = exact refl
about-steps (negsuc _) _ cut = cut refl refl

about-abs : (x : ℤ)
  → (is-natural x ≡ tt → absℤ x ≡ x → ⊥) → (is-natural x ≡ ff → absℤ x ≡ -ℤ x → ⊥) → ⊥
about-abs (pos _) same _ = same refl refl
about-abs (negsuc _) _ negated = negated refl refl

about-if : {A : Set} (p : 𝔹) (x y : A)
  → (p ≡ tt → (if p then x else y) ≡ x → ⊥) → (p ≡ ff → (if p then x else y) ≡ y → ⊥) → ⊥
about-if tt _ _ first _ = first refl refl
about-if ff _ _ _ second = second refl refl

private
  -- The remainder r, and what it lacks of d.
  remainder : (d n had wanted : ℕ) → had + wanted ≡ d
    → ((r lack : ℕ) → r + lack ≡ d → had + n ≡ r + count-fits d n wanted * suc d → ⊥) → ⊥
  remainder _ zero had wanted whole next = next had wanted whole refl
  remainder d (suc n) had zero whole next =
    remainder d n 0 d refl (λ r lack fits h → next r lack fits (wrapped r _ h))
    where
    wrapped : (r rest : ℕ) → n ≡ r + rest → had + suc n ≡ r + (suc d + rest)
    wrapped r rest h = trans (+suc had n)
      (trans (cong2 (λ a b → suc (a + b)) (trans (sym (+0 had)) whole) h) (+perm (suc d) r rest))
  remainder d (suc n) had (suc wanted) whole next =
    remainder d n (suc had) wanted (trans (sym (+suc had wanted)) whole)
      (λ r lack fits h → next r lack fits (trans (+suc had n) h))

  part : (r lack d : ℕ) → r + lack ≡ d → r ≤ d ≡ tt
  part r lack _ refl = ≤+1 r lack

about-quotientℕ : (had wanted n : ℕ)
  → ((r : ℕ) → r ≤ had + wanted ≡ tt
      → had + n ≡ r + count-fits (had + wanted) n wanted * suc (had + wanted) → ⊥)
  → ⊥
about-quotientℕ had wanted n next =
  remainder (had + wanted) n had wanted refl (λ r lack fits → next r (part r lack _ fits))

about-quotientℤ : (x : ℤ) (d : ℕ)
  → ((r : ℕ) → r ≤ d ≡ tt → x ≡ pos r +ℤ by-suc x d *ℤ pos (suc d) → ⊥) → ⊥
about-quotientℤ (pos n) d next = remainder d n 0 d refl λ r lack fits h →
  next r (part r lack d fits)
    (trans (cong pos h)
      (trans (pos-+ r _) (cong (λ z → pos r +ℤ z) (pos-* (count-fits d n d) (suc d)))))
about-quotientℤ (negsuc n) d next = remainder d n 0 d refl λ r lack fits h →
  next lack (part lack r d (trans (+comm lack r) fits))
    (trans (sym (back lack))
      (cong (λ z → pos lack +ℤ -ℤ z)
        (trans (cong pos (filled r lack d n _ fits h)) (pos-* (suc (count-fits d n d)) (suc d)))))
  where
  back : (lack : ℕ) → pos lack +ℤ -ℤ pos (lack + suc n) ≡ negsuc n
  back lack rewrite pos-+ lack (suc n) | -ℤ-+ (pos lack) (pos (suc n)) =
    +ℤ-cancel (pos lack) (negsuc n)

  filled : (r lack d′ n′ rest : ℕ) → r + lack ≡ d′ → n′ ≡ r + rest → lack + suc n′ ≡ suc d′ + rest
  filled r lack _ _ rest refl refl = trans (+perm lack (suc r) rest) (+assoc (suc r) lack rest)

about-divℤ : (x y : ℤ)
  → ((r : ℕ) → pos (suc r) ≤ℤ y ≡ tt → x ≡ pos r +ℤ x divℤ y *ℤ y → ⊥)
  → ((r : ℕ) → pos (suc r) ≤ℤ -ℤ y ≡ tt → -ℤ x ≡ pos r +ℤ x divℤ y *ℤ -ℤ y → ⊥)
  → (y ≡ pos 0 → x divℤ y ≡ pos 0 → ⊥) → ⊥
about-divℤ _ (pos zero) _ _ none = none refl refl
about-divℤ x (pos (suc d)) up _ _ =
  about-quotientℤ x d (λ r h → up r (natural-gap (suc r) (suc d) h))
about-divℤ x (negsuc d) _ down _ =
  about-quotientℤ (-ℤ x) d (λ r h → down r (natural-gap (suc r) (suc d) h))
