-- A field that is named inside an irrelevant argument is still irrelevant.
-- reject: type
module NoChoice where

record Squash (A : Set) : Set where
  constructor squash
  field .secret : A

choose : {A : Set} → Squash (Squash A → A)
choose = squash λ (squash a) → a
