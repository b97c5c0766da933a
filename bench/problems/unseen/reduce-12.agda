-- Code that computes the operands in either order leaves the value on the stack.
module reduce-12 where

open import bool
open import eq
open import list
open import nat
open import nondet
open import nondet-thms

data Expr : Set where
  lit : ℕ → Expr
  add mul : Expr → Expr → Expr

eval : Expr → ℕ
eval (lit n) = n
eval (add a b) = eval a + eval b
eval (mul a b) = eval a * eval b

data Instr : Set where
  push : ℕ → Instr
  plus times : Instr

perform : Instr → 𝕃 ℕ → 𝕃 ℕ
perform (push n) stack = n :: stack
perform plus (b :: a :: stack) = a + b :: stack
perform times (b :: a :: stack) = a * b :: stack
perform _ stack = stack

exec : 𝕃 Instr → 𝕃 ℕ → 𝕃 ℕ
exec [] stack = stack
exec (i :: is) stack = exec is (perform i stack)

either-order : Instr → 𝕃 Instr → 𝕃 Instr → ND (𝕃 Instr)
either-order op p q = Val (p ++ q ++ op :: []) ?? Val (q ++ p ++ op :: [])

compile : Expr → ND (𝕃 Instr)
compile (lit n) = Val (push n :: [])
compile (add a b) = apply-nd2 (either-order plus) (compile a) (compile b)
compile (mul a b) = apply-nd2 (either-order times) (compile a) (compile b)

goal : (e : Expr) (code : 𝕃 Instr) → code ∈ compile e → exec code [] ≡ eval e :: []
goal = ?
