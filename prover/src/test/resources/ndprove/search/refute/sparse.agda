-- Each statement is false, but only for inputs that few small or random tests reach.
open import bool
open import eq
open import list
open import maybe
open import nat
open import product

data Colour : Set where red black : Colour
data T : Set where
  e : T
  n : Colour → T → ℕ → T → T
bh : T → ℕ
bh e = 0
bh (n red l _ _) = bh l
bh (n black l _ _) = suc (bh l)
isRed : T → 𝔹
isRed (n red _ _ _) = tt
isRed _ = ff
ok : T → 𝔹
ok e = tt
ok (n red l _ r) = ~ isRed l && ~ isRed r && bh l =ℕ bh r && ok l && ok r
ok (n black l _ r) = bh l =ℕ bh r && ok l && ok r
sz : T → ℕ
sz e = 0
sz (n _ l _ r) = suc (sz l + sz r)
blackThree : (t : T) → ok t ≡ tt → bh t ≡ 3 → sz t < 12 ≡ tt
blackThree = ?

clamp : ℕ → ℕ
clamp k = if k < 65536 then k else k ∸ 65536
product : (a b : ℕ) → a < 300 ≡ tt → b < 300 ≡ tt → clamp (a * b) ≡ a * b
product = ?

data Op : Set where
  push : ℕ → Op
  pop dup add : Op
depth : ℕ → 𝕃 Op → maybe ℕ
depth d [] = just d
depth d (push _ :: p) = depth (suc d) p
depth (suc d) (pop :: p) = depth d p
depth (suc d) (dup :: p) = depth (suc (suc d)) p
depth (suc (suc d)) (add :: p) = depth (suc d) p
depth _ _ = nothing
run : 𝕃 ℕ → 𝕃 Op → 𝕃 ℕ
run s [] = s
run s (push k :: p) = run (k :: s) p
run (_ :: s) (pop :: p) = run s p
run (a :: b :: c :: d :: f :: g :: s) (dup :: p) = run (a :: a :: b :: c :: d :: f :: s) p
run (a :: s) (dup :: p) = run (a :: a :: s) p
run (a :: b :: s) (add :: p) = run (a + b :: s) p
run _ _ = []
stack : (p : 𝕃 Op) → depth 0 p ≡ just 1 → length (run [] p) ≡ 1
stack = ?

linked : 𝕃 (ℕ × ℕ) → ℕ → ℕ → 𝔹
linked es u v = list-any (λ p → fst p =ℕ min u v && snd p =ℕ max u v) es
triangle : 𝕃 (ℕ × ℕ) → 𝔹
triangle es = list-any (λ p → list-any (λ q → fst p =ℕ fst q && linked es (snd p) (snd q)) es) es
cut : ℕ → 𝕃 ℕ → 𝕃 (ℕ × ℕ) → 𝔹
cut zero side es = list-all (λ p → list-member _=ℕ_ (fst p) side xor list-member _=ℕ_ (snd p) side) es
cut (suc v) side es = cut v side es || cut v (v :: side) es
bipartite : (es : 𝕃 (ℕ × ℕ)) → list-all (λ p → fst p < snd p && snd p < 6) es ≡ tt → triangle es ≡ ff
  → cut 6 [] es ≡ tt
bipartite = ?
