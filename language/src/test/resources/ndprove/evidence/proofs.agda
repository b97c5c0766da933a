module proofs where

open import base

cong : {A B : Set} (f : A → B) {x y : A} → x ≡ y → f x ≡ f y
cong f refl = refl

+-zero : ∀ n → n + 0 ≡ n
+-zero zero = refl
+-zero (suc n) = cong suc (+-zero n)

+-suc : ∀ m n → m + suc n ≡ suc (m + n)
+-suc zero n = refl
+-suc (suc m) n rewrite +-suc m n = refl

+-comm : ∀ m n → m + n ≡ n + m
+-comm zero n rewrite +-zero n = refl
+-comm (suc m) n rewrite +-suc n m | +-comm m n = refl

≤-step : ∀ m n → m ≤ n ≡ tt → m ≤ suc n ≡ tt
≤-step zero n p = refl
≤-step (suc m) zero ()
≤-step (suc m) (suc n) p = ≤-step m n p

halve : ∀ n → Σ[ k ∈ ℕ ] suc n ≡ k + 1
halve n = n , +-comm 1 n

∈-map : {A B : Set} (f : A → B) (x : A) (t : ND A) → x ∈ t → f x ∈ f $* t
∈-map f x (Val .x) ndrefl = ndrefl
∈-map f x (l ?? r) (left .l .r p) = left (f $* l) (f $* r) (∈-map f x l p)
∈-map f x (l ?? r) (right .l .r p) = right (f $* l) (f $* r) (∈-map f x r p)

insert : ℕ → 𝕃 ℕ → 𝕃 ℕ
insert x [] = [ x ]
insert x (y :: ys) = if x ≤ y then x :: y :: ys else y :: insert x ys

anywhere : ℕ → 𝕃 ℕ → ND (𝕃 ℕ)
anywhere x [] = Val [ x ]
anywhere x (y :: ys) = Val (x :: y :: ys) ?? (y ::_) $* anywhere x ys

insert-somewhere : ∀ x ys → insert x ys ∈ anywhere x ys
insert-somewhere x [] = ndrefl
insert-somewhere x (y :: ys) with x ≤ y
... | tt = left _ _ ndrefl
... | ff = right _ _ (∈-map (y ::_) (insert x ys) (anywhere x ys) rest)
  where
    rest : insert x ys ∈ anywhere x ys
    rest = insert-somewhere x ys
