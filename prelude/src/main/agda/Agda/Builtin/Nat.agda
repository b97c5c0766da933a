-- The naturals. Each operation splits its arguments in Agda's order, so the same terms are stuck.
{-# OPTIONS --safe --without-K #-}
module Agda.Builtin.Nat where

open import Agda.Builtin.Bool

data Nat : Set where
  zero : Nat
  suc  : (n : Nat) → Nat

{-# BUILTIN NATURAL Nat #-}

infixl 6 _+_
_+_ : Nat → Nat → Nat
zero  + y = y
suc x + y = suc (x + y)

infixl 6 _-_
_-_ : Nat → Nat → Nat
x     - zero  = x
suc x - suc y = x - y
zero  - suc _ = zero

infixl 7 _*_
_*_ : Nat → Nat → Nat
zero  * _ = zero
suc x * y = y + x * y

infix 4 _==_
_==_ : Nat → Nat → Bool
zero  == zero  = true
zero  == suc _ = false
suc _ == zero  = false
suc x == suc y = x == y

infix 4 _<_
_<_ : Nat → Nat → Bool
_     < zero  = false
suc x < suc y = x < y
zero  < suc _ = true

-- Both count n down, and j with it. When j has run out it starts again from m, the divisor less one.
div-helper mod-helper : (k m n j : Nat) → Nat

div-helper quotient _ zero    _       = quotient
div-helper quotient m (suc n) (suc j) = div-helper quotient m n j
div-helper quotient m (suc n) zero    = div-helper (suc quotient) m n m

mod-helper remainder _ zero    _       = remainder
mod-helper remainder m (suc n) (suc j) = mod-helper (suc remainder) m n j
mod-helper _         m (suc n) zero    = mod-helper 0 m n m

{-# BUILTIN NATPLUS _+_ #-}
{-# BUILTIN NATMINUS _-_ #-}
{-# BUILTIN NATTIMES _*_ #-}
{-# BUILTIN NATEQUALS _==_ #-}
{-# BUILTIN NATLESS _<_ #-}
{-# BUILTIN NATDIVSUCAUX div-helper #-}
{-# BUILTIN NATMODSUCAUX mod-helper #-}
