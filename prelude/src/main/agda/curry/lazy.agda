-- What a test without parameters says of a lazy Curry program, as something to compute.
module curry.lazy where

open import bool
open import curry.int
open import curry.lazy.graph public
open import curry.lazy.machine public
open import list using (𝕃; []; _::_; _++_)
open import nat using (ℕ; zero; suc; _=ℕ_)

-- A search that waits for one inside it: the derivation that asked, the others, and their values.
data Waiting : Set where
  waiting : Yield → 𝕃 Frame → Heap → 𝕃 Derivation → 𝕃 Datum → Waiting

-- The derivations that are under way, the values of those that have succeeded, and the searches
-- around this one.
data Search : Set where
  searching : 𝕃 Derivation → 𝕃 Datum → 𝕃 Waiting → Search
  abandoned : Search

private
  same : Datum → Datum → 𝔹
  all-same : 𝕃 Datum → 𝕃 Datum → 𝔹
  same (integer m) (integer n) = m =ℤ n
  same (built s ds) (built t es) = s =ℕ t && all-same ds es
  same _ _ = ff
  all-same [] [] = tt
  all-same (d :: ds) (e :: es) = same d e && all-same ds es
  all-same _ _ = ff

  one-if : 𝔹 → ℕ → ℕ
  one-if tt n = suc n
  one-if ff n = n

  count : Datum → 𝕃 Datum → ℕ
  count _ [] = 0
  count d (e :: es) = one-if (same d e) (count d es)

  each : (Datum → 𝔹) → 𝕃 Datum → 𝔹
  each _ [] = tt
  each p (d :: ds) = p d && each p ds

  answer : Yield → 𝕃 Datum → Term
  answer all [] = construct 0 []
  answer all (d :: ds) = construct 1 (term-of d :: answer all ds :: [])
  answer any [] = construct 0 []
  answer any (_ :: _) = construct 1 []
  answer agreed [] = failure
  answer agreed (d :: ds) = if each (same d) ds then term-of d else error
  answer sole (d :: []) = term-of d
  answer sole _ = error

  still-wanted : 𝕃 Waiting → 𝕃 Derivation → 𝕃 Derivation
  still-wanted (waiting any _ _ _ _ :: _) _ = []
  still-wanted _ rest = rest

  resume : Step → 𝕃 Derivation → 𝕃 Datum → 𝕃 Waiting → Search
  resume (continue next) rest found outer = searching (next ++ rest) found outer
  resume (result d) rest found outer = searching (still-wanted outer rest) (d :: found) outer
  resume (enclose y d k h) rest found outer =
    searching (d :: []) [] (waiting y k h rest found :: outer)
  resume stuck _ _ _ = abandoned

  -- Up to 2 to the power of n steps.
  run : ℕ → 𝕃 Term → Search → Search
  run _ _ abandoned = abandoned
  run _ _ (searching [] found []) = searching [] found []
  run zero _ (searching [] inner (waiting y k h rest found :: outer)) =
    searching (at (evaluate (answer y inner) []) k h :: rest) found outer
  run zero program (searching (d :: rest) found outer) = resume (step program d) rest found outer
  run (suc n) program s = run n program (run n program s)

-- The search for the values of a term, after up to 2 to the power of n steps.
values : ℕ → 𝕃 Term → Term → Search
values n program t =
  run n program (searching (at (evaluate t []) (finish :: []) (heap one empty) :: []) [] [])

-- Both searches have come to an end, and their values are so related.
related : (𝕃 Datum → 𝕃 Datum → 𝔹) → Search → Search → 𝔹
related relation (searching [] ds []) (searching [] es []) = relation ds es
related _ _ _ = ff

single-equal subset superset same-set same-multiset overlapping : 𝕃 Datum → 𝕃 Datum → 𝔹
single-equal (d :: []) (e :: []) = same d e
single-equal _ _ = ff
subset ds es = each (λ d → ~ (count d es =ℕ 0)) ds
superset ds es = subset es ds
same-set ds es = subset ds es && subset es ds
same-multiset ds es = each (λ d → count d ds =ℕ count d es) (ds ++ es)
overlapping ds es = ~ each (λ d → count d es =ℕ 0) ds
