module places where

open import bool
open import eq
open import list
open import maybe
open import nat
open import product

+-zero : ∀ {n} → n + 0 ≡ n
+-zero = ?

_⊕_ : (m n : ℕ) → m + suc n ≡ suc (m + n)
m ⊕ n = {! todo !}

under-with : (x y : ℕ) → (if x < y then x else y) ≤ y ≡ tt
under-with x y with x < y in eq
... | tt = ?
... | ff = ?

hidden : {A : Set} {xs : 𝕃 A} (n : ℕ) → length (xs ++ []) + n ≡ n + length xs
hidden zero = ?
hidden (suc _) = ?

lam : (n : ℕ) → n * 0 ≡ 0
lam = λ n → sym ?

mutual
  ev : ℕ → 𝔹
  ev zero = tt
  ev (suc n) = od n
  od : ℕ → 𝔹
  od zero = ff
  od (suc n) = ev n

ev-od : (n : ℕ) → ev n ≡ ~ od n
ev-od = ?

mutual
  one : (n : ℕ) → n * 1 ≡ n
  one = ?

local : (xs : 𝕃 ℕ) → length (map suc xs) ≡ length xs
local xs = go xs
  where
    go : (ys : 𝕃 ℕ) → length (map suc ys) ≡ length ys
    go = ?

lookup : ℕ → 𝕃 (ℕ × ℕ) → maybe ℕ
lookup k [] = nothing
lookup k ((a , b) :: r) with k =ℕ a
... | tt = just b
... | ff = lookup k r

found : ∀ k v r → lookup k ((k , v) :: r) ≡ just v
found = ?

data Exp : Set where
  lit : ℕ → Exp
  add : Exp → Exp → Exp
data Op : Set where
  PUSH : ℕ → Op
  ADD : Op
eval : Exp → ℕ
eval (lit n) = n
eval (add a b) = eval a + eval b
comp : Exp → 𝕃 Op → 𝕃 Op
comp (lit n) c = PUSH n :: c
comp (add a b) c = comp a (comp b (ADD :: c))
run : 𝕃 Op → 𝕃 ℕ → 𝕃 ℕ
run [] s = s
run (PUSH n :: c) s = run c (n :: s)
run (ADD :: c) (m :: n :: s) = run c (n + m :: s)
run (ADD :: c) s = s

correct : ∀ e c s → run (comp e c) s ≡ run c (eval e :: s)
correct = ?

big : 1000 * 1000 ≡ 1000000
big = ?

data Tree (A : Set) : Set where
  leaf : Tree A
  node : Tree A → A → Tree A → Tree A
flat : {A : Set} → Tree A → 𝕃 A
flat leaf = []
flat (node l x r) = flat l ++ (x :: flat r)
flatOnto : {A : Set} → Tree A → 𝕃 A → 𝕃 A
flatOnto leaf acc = acc
flatOnto (node l x r) acc = flatOnto l (x :: flatOnto r acc)
flats : {A : Set} (t : Tree A) → flatOnto t [] ≡ flat t
flats = ?
