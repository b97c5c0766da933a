-- Trees, membership and combinators under other names and with their arguments in other places.
module own-trees where
data Nat : Set where
  z : Nat
  s : Nat → Nat
data Bool : Set where
  true false : Bool
data List (A : Set) : Set where
  nil : List A
  cons : A → List A → List A
infix 3 _==_ _isIn_
data _==_ {A : Set} (x : A) : A → Set where
  same : x == x
data Tree (A : Set) : Set where
  or : Tree A → Tree A → Tree A
  one : A → Tree A
data _isIn_ {A : Set} : A → Tree A → Set where
  here : {x : A} → x isIn one x
  inl : {x : A} {l r : Tree A} → x isIn l → x isIn or l r
  inr : {x : A} {l r : Tree A} → x isIn r → x isIn or l r
fmap : {A B : Set} → (A → B) → Tree A → Tree B
fmap f (one x) = one (f x)
fmap f (or l r) = or (fmap f l) (fmap f r)
_>>=_ : {A B : Set} → Tree A → (A → Tree B) → Tree B
one x >>= f = f x
or l r >>= f = or (l >>= f) (r >>= f)
and either : Bool → Bool → Bool
and true b = b
and false _ = false
either true _ = true
either false b = b
every : {A : Set} → (A → Bool) → Tree A → Bool
every p (one x) = p x
every p (or l r) = and (every p l) (every p r)
some : Tree Bool → Bool
some (one b) = b
some (or l r) = either (some l) (some r)
ite : {A : Set} → Bool → A → A → A
ite true a _ = a
ite false _ b = b
lt eq : Nat → Nat → Bool
lt _ z = false
lt z (s _) = true
lt (s m) (s n) = lt m n
eq z z = true
eq (s m) (s n) = eq m n
eq _ _ = false
len : {A : Set} → List A → Nat
len nil = z
len (cons _ xs) = s (len xs)
ndins : {A : Set} → A → List A → Tree (List A)
ndins x nil = one (cons x nil)
ndins x (cons y ys) = or (one (cons x (cons y ys))) (fmap (cons y) (ndins x ys))
perm : {A : Set} → List A → Tree (List A)
perm nil = one nil
perm (cons x xs) = perm xs >>= ndins x
ins : Nat → List Nat → List Nat
ins x nil = cons x nil
ins x (cons y ys) = ite (lt x y) (cons x (cons y ys)) (cons y (ins x ys))
sort : List Nat → List Nat
sort nil = nil
sort (cons x xs) = ins x (sort xs)
below : Nat → Tree Nat
below z = one z
below (s n) = or (one (s n)) (below n)

sorts : (xs : List Nat) → sort xs isIn perm xs
sorts = ?
keeps : {A : Set} (xs : List A) → every (λ ys → eq (len ys) (len xs)) (perm xs) == true
keeps = ?
reaches : (n : Nat) → some (fmap (eq z) (below n)) == true
reaches = ?
twice : (n v : Nat) → v isIn (below n >>= below) → v isIn below n
twice = ?
