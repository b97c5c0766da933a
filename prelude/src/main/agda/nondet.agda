-- Non-deterministic values as trees of choices: the "set of values" encoding of Antoy, Hanus and
-- Libby, "Proving Non-Deterministic Computations in Agda".
module nondet where

open import bool
open import list
open import nat

infixr 8 _??_

data ND (A : Set) : Set where
  Val : A → ND A
  _??_ : ND A → ND A → ND A

-- Applies a deterministic function to each value.
_$*_ : {A B : Set} → (A → B) → ND A → ND B
f $* Val x = Val (f x)
f $* (l ?? r) = f $* l ?? f $* r

-- Applies a non-deterministic function to each value. The argument is chosen once for each call,
-- which is call-time choice.
_*$*_ : {A B : Set} → (A → ND B) → ND A → ND B
f *$* Val x = f x
f *$* (l ?? r) = f *$* l ?? f *$* r

apply-nd2 : {A B C : Set} → (A → B → ND C) → ND A → ND B → ND C
apply-nd2 f nx ny = (λ x → f x *$* ny) *$* nx

apply-nd3 : {A B C D : Set} → (A → B → C → ND D) → ND A → ND B → ND C → ND D
apply-nd3 f nx ny nz = (λ x → apply-nd2 (f x) ny nz) *$* nx

-- A deterministic function as a non-deterministic one.
toND : {A B : Set} → (A → B) → A → ND B
toND f x = Val (f x)

-- How many values there are, counting repeats.
#vals : {A : Set} → ND A → ℕ
#vals (Val _) = 1
#vals (l ?? r) = #vals l + #vals r

-- The values from left to right.
vals-of : {A : Set} → ND A → 𝕃 A
vals-of (Val x) = x :: []
vals-of (l ?? r) = vals-of l ++ vals-of r

-- Whether every value passes the test.
_satisfy_ : {A : Set} → ND A → (A → 𝔹) → 𝔹
Val x satisfy p = p x
(l ?? r) satisfy p = l satisfy p && r satisfy p

-- Whether every value is tt.
always : ND 𝔹 → 𝔹
always (Val b) = b
always (l ?? r) = always l && always r

-- Whether some value is tt.
eventually : ND 𝔹 → 𝔹
eventually (Val b) = b
eventually (l ?? r) = eventually l || eventually r

-- Whether every value is the given one.
every : {A : Set} → (eq : A → A → 𝔹) → A → ND A → 𝔹
every same x nx = nx satisfy same x
