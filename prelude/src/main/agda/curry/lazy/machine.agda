-- One step of lazy evaluation with call-time choice, narrowing and functional patterns.
module curry.lazy.machine where

open import bool
open import curry.int
open import curry.lazy.graph
open import list using (𝕃; []; _::_; _++_; length; map; repeat; reverse)
open import nat using (ℕ; zero; suc; _=ℕ_)

data Datum : Set where
  integer : ℤ → Datum
  built : ℕ → 𝕃 Datum → Datum

term-of : Datum → Term
terms-of : 𝕃 Datum → 𝕃 Term
term-of (integer n) = number n
term-of (built tag ds) = construct tag (terms-of ds)
terms-of [] = []
terms-of (d :: ds) = term-of d :: terms-of ds

-- What is to be done with a result. A truth value says whether the left side is a pattern.
data Frame : Set where
  update argument pattern-of then-force left-again : Address → Frame
  cases : 𝕃 ℕ → 𝕃 Term → 𝕃 Address → Frame
  first-operand : Operator → Term → 𝕃 Address → Frame
  second-operand : Operator → ℤ → Frame
  then-equate : 𝔹 → Address → Address → Frame
  right-of left-of : 𝔹 → Address → Frame
  then-true finish : Frame
  then-bind : Term → 𝕃 Address → Frame
  gather : ℕ → 𝕃 Datum → 𝕃 Address → Frame

data Task : Set where
  evaluate : Term → 𝕃 Address → Task
  force return : Address → Task
  yield : Datum → Task

data Derivation : Set where
  at : Task → 𝕃 Frame → Heap → Derivation

-- Nothing is said of a run that is stuck: it has met an error, or would have to guess a number.
data Step : Set where
  continue : 𝕃 Derivation → Step
  result : Datum → Step
  -- A search of its own from this derivation, and what waits for it.
  enclose : Yield → Derivation → 𝕃 Frame → Heap → Step
  stuck : Step

private
  pick : {A : Set} → A → ℕ → 𝕃 A → A
  pick none _ [] = none
  pick _ zero (x :: _) = x
  pick none (suc n) (_ :: xs) = pick none n xs

  go : Task → 𝕃 Frame → Heap → Step
  go t k h = continue (at t k h :: [])

  give : Cell → 𝕃 Frame → Heap → Step
  give c k h = go (return (fresh h)) k (allocate c h)

  delay : 𝕃 Address → Term → Cell
  delay e t = thunk t e

  truth : 𝔹 → Cell
  truth ff = node 0 []
  truth tt = node 1 []

  evaluating : 𝕃 Term → Term → 𝕃 Address → 𝕃 Frame → Heap → Step
  evaluating _ (var n) e k h = go (force (pick one n e)) k h
  evaluating program (call n) _ k h = go (evaluate (pick error n program) []) k h
  evaluating _ (number n) _ k h = give (whole n) k h
  evaluating _ (construct tag ts) e k h =
    give (node tag (addresses (length ts) (fresh h))) k (allocate-all (map (delay e) ts) h)
  evaluating _ (lambda t) e k h = give (closure t e) k h
  evaluating _ (free t) e k h = go (evaluate t (fresh h :: e)) k (allocate unbound h)
  evaluating _ (apply f t) e k h =
    go (evaluate f e) (argument (fresh h) :: k) (allocate (thunk t e) h)
  evaluating _ (share t body) e k h = go (evaluate body (fresh h :: e)) k (allocate (thunk t e) h)
  evaluating _ (either l r) e k h = continue (at (evaluate l e) k h :: at (evaluate r e) k h :: [])
  evaluating _ (unify l r) e k h =
    go (return one) (then-equate ff (fresh h) (after (fresh h)) :: then-true :: k)
      (allocate (thunk r e) (allocate (thunk l e) h))
  evaluating _ (match l r) e k h =
    go (evaluate l e) (pattern-of (fresh h) :: then-true :: k) (allocate (thunk r e) h)
  evaluating _ (select t sizes branches) e k h = go (evaluate t e) (cases sizes branches e :: k) h
  evaluating _ (compute o l r) e k h = go (evaluate l e) (first-operand o r e :: k) h
  evaluating _ (share-finished t body) e k h = go (evaluate t e) (finish :: then-bind body e :: k) h
  evaluating _ (collect y t) e k h = enclose y (at (evaluate t e) (finish :: []) h) k h
  evaluating _ failure _ _ _ = continue []
  evaluating _ error _ _ _ = stuck

  forcing : Cell → Address → 𝕃 Frame → Heap → Step
  forcing (thunk t e) a k h = go (evaluate t e) (update a :: k) h
  forcing (link b) _ k h = go (force b) k h
  forcing (taken _) a (update u :: k) h = go (force a) k (write u (link a) h)
  -- Where a pattern's variable stands again, the two arguments are unified.
  forcing (taken b) _ (pattern-of c :: k) h = go (return one) (then-equate ff b c :: k) h
  forcing (taken b) _ k h = go (force b) k h
  forcing _ a k h = go (return a) k h

  -- Gives a free variable a constructor with so many new ones.
  instantiate : Address → ℕ → ℕ → Heap → Heap
  instantiate a tag size h =
    write a (node tag (addresses size (fresh h))) (allocate-all (repeat size unbound) h)

  guesses : Address → ℕ → 𝕃 ℕ → 𝕃 Frame → Heap → 𝕃 Derivation
  guesses _ _ [] _ _ = []
  guesses a tag (size :: sizes) k h =
    at (return a) k (instantiate a tag size h) :: guesses a (suc tag) sizes k h

  calculate : Operator → ℤ → ℤ → 𝕃 Frame → Heap → Step
  calculate add m n = give (whole (m +ℤ n))
  calculate subtract m n = give (whole (m +ℤ -ℤ n))
  calculate multiply m n = give (whole (m *ℤ n))
  calculate divide _ (pos zero) = λ _ _ → stuck
  calculate divide m n = give (whole (m divℤ n))
  calculate modulo _ (pos zero) = λ _ _ → stuck
  calculate modulo m n = give (whole (m modℤ n))
  calculate equal m n = give (truth (m =ℤ n))
  calculate less m n = give (truth (~ (n ≤ℤ m)))
  calculate at-most m n = give (truth (m ≤ℤ n))

  provided : 𝔹 → 𝕃 Frame → Heap → Step
  provided tt k h = go (return one) k h
  provided ff _ _ = continue []

  pairs : 𝔹 → 𝕃 Address → 𝕃 Address → 𝕃 Frame → 𝕃 Frame
  pairs lazy (a :: as) (b :: bs) k = then-equate lazy a b :: pairs lazy as bs k
  pairs _ _ _ k = k

  alias : 𝔹 → Address → Address → Heap → Heap
  alias tt _ _ h = h
  alias ff a b h = write a (link b) h

  -- Both sides have been evaluated to their heads.
  meeting : 𝔹 → Cell → Cell → Address → Address → 𝕃 Frame → Heap → Step
  meeting lazy (node s as) (node t bs) _ _ k h = provided (s =ℕ t) (pairs lazy as bs k) h
  meeting _ (whole m) (whole n) _ _ k h = provided (m =ℤ n) k h
  meeting lazy unbound (node t bs) a b k h =
    go (return a) (left-of lazy b :: k) (instantiate a t (length bs) h)
  meeting lazy (node s as) unbound a b k h =
    go (return a) (left-of lazy b :: k) (instantiate b s (length as) h)
  meeting _ unbound _ a b k h = provided tt k (alias (same-address a b) a b h)
  meeting _ _ unbound a b k h = provided tt k (write b (link a) h)
  meeting _ _ _ _ _ _ _ = stuck

  gathering : ℕ → 𝕃 Datum → 𝕃 Address → 𝕃 Frame → Heap → Step
  gathering tag done [] k h = go (yield (built tag (reverse done))) k h
  gathering tag done (a :: as) k h = go (force a) (finish :: gather tag done as :: k) h

  returning : Frame → Cell → Address → 𝕃 Frame → Heap → Step
  returning (update u) _ a k h = go (return a) k (write u (link a) h)
  returning (argument b) (closure t e) _ k h = go (evaluate t (b :: e)) k h
  returning (cases _ branches e) (node tag fields) _ k h =
    go (evaluate (pick error tag branches) (fields ++ e)) k h
  returning (cases sizes branches e) unbound a k h =
    continue (guesses a 0 sizes (cases sizes branches e :: k) h)
  returning (first-operand o t e) (whole m) _ k h = go (evaluate t e) (second-operand o m :: k) h
  returning (second-operand o m) (whole n) _ k h = calculate o m n k h
  returning (then-equate tt a b) _ _ k h = go (force a) (pattern-of b :: k) h
  -- Evaluating the right side may bind the left one, which is therefore looked at twice.
  returning (then-equate ff a b) _ _ k h = go (force a) (then-force b :: left-again a :: k) h
  returning (then-force b) _ _ k h = go (force b) k h
  returning (left-again a) _ b k h = go (force a) (left-of ff b :: k) h
  returning (pattern-of b) unbound a k h = provided tt k (write a (taken b) h)
  returning (pattern-of b) _ a k h = go (force b) (right-of tt a :: k) h
  returning (right-of lazy a) c b k h = meeting lazy (cell a h) c a b k h
  returning (left-of lazy b) c a k h = meeting lazy c (cell b h) a b k h
  returning then-true _ _ k h = give (truth tt) k h
  returning finish (whole n) _ k h = go (yield (integer n)) k h
  returning finish (node tag fields) _ k h = gathering tag [] fields k h
  returning _ _ _ _ _ = stuck

step : 𝕃 Term → Derivation → Step
step program (at (evaluate t e) k h) = evaluating program t e k h
step _ (at (force a) k h) = forcing (cell a h) a k h
step _ (at (return a) (frame :: k) h) = returning frame (cell a h) a k h
step _ (at (yield d) [] _) = result d
step _ (at (yield d) (gather tag done as :: k) h) = gathering tag (d :: done) as k h
step _ (at (yield d) (then-bind body e :: k) h) = go (evaluate (share (term-of d) body) e) k h
step _ _ = stuck
