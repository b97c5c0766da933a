-- Claims about numerals, each of which needs what several operations mean.
module numerals where

open import bool
open import eq
open import maybe
open import nat

data Bin : Set where
  end : Bin
  _O : Bin → Bin
  _I : Bin → Bin

value : Bin → ℕ
value end = 0
value (b O) = 2 * value b
value (b I) = 1 + 2 * value b

inc : Bin → Bin
inc end = end I
inc (b O) = b I
inc (b I) = inc b O

binary : ℕ → Bin
binary zero = end
binary (suc n) = inc (binary n)

add : 𝔹 → Bin → Bin → Bin
add ff end y = y
add tt end y = inc y
add ff (x O) end = x O
add tt (x O) end = x I
add ff (x I) end = x I
add tt (x I) end = inc x O
add c (x O) (y O) = if c then add ff x y I else add ff x y O
add c (x O) (y I) = if c then add tt x y O else add ff x y I
add c (x I) (y O) = if c then add tt x y O else add ff x y I
add c (x I) (y I) = if c then add tt x y I else add tt x y O

times : Bin → Bin → Bin
times end _ = end
times (x O) y = times x y O
times (x I) y = add ff y (times x y O)

dec : Bin → maybe Bin
dec end = nothing
dec (b I) = just (b O)
dec (b O) with dec b
... | nothing = nothing
... | just c = just (c I)

null : Bin → 𝔹
null end = tt
null (b O) = null b
null (_ I) = ff

value-binary : (n : ℕ) → value (binary n) ≡ n
value-binary = ?

dec-value : (x y : Bin) → dec x ≡ just y → suc (value y) ≡ value x
dec-value = ?

null-times : (x y : Bin) → null (times x y) ≡ null x || null y
null-times = ?

-- No function says what these stand for.
data B : Set where
  none : B
  one two : B → B

next : B → B
next none = one none
next (one b) = two b
next (two b) = one (next b)

plus : B → B → B
plus none y = y
plus (one x) none = one x
plus (two x) none = two x
plus (one x) (one y) = two (plus x y)
plus (one x) (two y) = one (next (plus x y))
plus (two x) (one y) = one (next (plus x y))
plus (two x) (two y) = two (next (plus x y))

plus-assoc : (x y z : B) → plus (plus x y) z ≡ plus x (plus y z)
plus-assoc = ?

copy : B → B
copy none = none
copy (one b) = one (copy b)
copy (two b) = two (copy b)

copy-same : (b : B) → copy b ≡ b
copy-same = ?
