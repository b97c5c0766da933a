-- Equations that hold by computation in the libraries that the prelude stands in for. Users'
-- `refl` and `rewrite` rely on them.
open import bool
open import eq
open import list
open import maybe
open import nat
open import nondet

module reductions
  (b c : 𝔹) (m n : ℕ) (xs ys : 𝕃 ℕ) (p : ℕ → 𝔹) (l r : ND ℕ) (f : ℕ → ℕ → ND ℕ) where

_ : tt && b ≡ b
_ = refl

_ : ff || b ≡ b
_ = refl

_ : (tt imp b) ≡ b
_ = refl

_ : b nor c ≡ ~ (b || c)
_ = refl

_ : 0 + n ≡ n
_ = refl

_ : suc m + n ≡ suc (m + n)
_ = refl

_ : suc m * n ≡ n + m * n
_ = refl

_ : m ∸ 0 ≡ m
_ = refl

_ : suc m ∸ suc n ≡ m ∸ n
_ = refl

_ : m pow suc n ≡ m * m pow n
_ = refl

_ : 0 < suc n ≡ tt
_ = refl

_ : suc m < suc n ≡ m < n
_ = refl

_ : suc m =ℕ 0 ≡ ff
_ = refl

_ : m ≤ n ≡ m < n || m =ℕ n
_ = refl

_ : m ≥ n ≡ n ≤ m
_ = refl

_ : min m n ≡ (if m < n then m else n)
_ = refl

_ : max m n ≡ (if m < n then n else m)
_ = refl

_ : is-even (suc n) ≡ is-odd n
_ = refl

_ : parity (suc n) ≡ ~ parity n
_ = refl

_ : (m :: xs) ++ ys ≡ m :: xs ++ ys
_ = refl

_ : reverse (m :: xs) ≡ reverse-helper [ m ] xs
_ = refl

_ : nth n [] ≡ nothing {A = ℕ}
_ = refl

_ : nthTail 0 xs ≡ xs
_ = refl

_ : filter p (m :: xs) ≡ (if p m then m :: filter p xs else filter p xs)
_ = refl

_ : remove _=ℕ_ m xs ≡ filter (λ x → ~ m =ℕ x) xs
_ = refl

_ : list-member _=ℕ_ m (n :: xs) ≡ m =ℕ n || list-member _=ℕ_ m xs
_ = refl

_ : =𝕃 _=ℕ_ (m :: xs) (n :: ys) ≡ m =ℕ n && =𝕃 _=ℕ_ xs ys
_ = refl

_ : [] longer xs ≡ ff
_ = refl

_ : (l ?? r) satisfy p ≡ l satisfy p && r satisfy p
_ = refl

_ : every _=ℕ_ n l ≡ l satisfy (_=ℕ_ n)
_ = refl

_ : apply-nd2 f l r ≡ (λ x → f x *$* r) *$* l
_ = refl
