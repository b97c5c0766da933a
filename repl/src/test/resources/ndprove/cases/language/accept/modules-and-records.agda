-- Applied modules bring constructors, fields and submodules; let and where can open them.
module modules-and-records where

open import basics

module Stacks (A : Set) (default : A) where
  data Stack : Set where
    empty : Stack
    push : A → Stack → Stack

  record Cell : Set where
    constructor cell
    field content : A

  top : Stack → A
  top empty = default
  top (push x _) = x

  module Twice (f : A → A) where
    twice = f (f default)

open module Numbers = Stacks ℕ 7

height : Stack → ℕ
height empty = 0
height (push _ rest) = suc (height rest)

_ : top (push (Cell.content (cell 3)) empty) + Twice.twice suc ≡ 12
_ = refl

_ : (let open Stacks 𝔹 tt renaming (top to peek) using () in peek Stacks.empty) ≡ tt
_ = refl

outer : ℕ → ℕ
outer n = inner
  module Inside where
  inner = n + n

_ : Inside.inner 2 ≡ 4
_ = refl

record Counter : Set where
  field count : ℕ
  next : Counter
  next = record { count = suc count }

_ : Counter.count (record (Counter.next (record { count = 0 })) {}) ≡ 1
_ = refl

_ : (c : Counter) → c .Counter.count ≡ Counter.count c
_ = λ c → refl
