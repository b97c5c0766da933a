-- Booleans. _&&_, _||_, _imp_ and _nor_ compute on their left operand; the other connectives wait
-- for both.
module bool where

data 𝔹 : Set where
  tt : 𝔹
  ff : 𝔹

{-# BUILTIN BOOL 𝔹 #-}
{-# BUILTIN TRUE tt #-}
{-# BUILTIN FALSE ff #-}

bool : Set
bool = 𝔹

infix 7 ~_
infixr 6 _&&_
infix 6 _xor_ _nand_
infixr 5 _||_
infixr 4 _imp_
infix 4 _iff_ if_then_else_ if*_then_else_

~_ : 𝔹 → 𝔹
~ tt = ff
~ ff = tt

_&&_ : 𝔹 → 𝔹 → 𝔹
tt && q = q
ff && _ = ff

_||_ : 𝔹 → 𝔹 → 𝔹
tt || _ = tt
ff || q = q

_imp_ : 𝔹 → 𝔹 → 𝔹
tt imp q = q
ff imp _ = tt

_iff_ : 𝔹 → 𝔹 → 𝔹
tt iff tt = tt
tt iff ff = ff
ff iff tt = ff
ff iff ff = tt

_xor_ : 𝔹 → 𝔹 → 𝔹
tt xor tt = ff
tt xor ff = tt
ff xor tt = tt
ff xor ff = ff

_nand_ : 𝔹 → 𝔹 → 𝔹
tt nand tt = ff
tt nand ff = tt
ff nand tt = tt
ff nand ff = tt

_nor_ : 𝔹 → 𝔹 → 𝔹
p nor q = ~ (p || q)

if_then_else_ : ∀ {ℓ} {A : Set ℓ} → 𝔹 → A → A → A
if tt then yes else _ = yes
if ff then _ else no = no

-- A conditional whose branches have different types.
if*_then_else_ : ∀ {ℓ} {A B : Set ℓ} → (b : 𝔹) → A → B → if b then A else B
if* tt then yes else _ = yes
if* ff then _ else no = no
