-- Nothing is imported, and there is no BUILTIN, so `rewrite` is not available.
module bare where

data Same {A : Set} (x : A) : A → Set where
  same : Same x x

data Truth : Set where
  yes no : Truth

data Count : Set where
  none : Count
  more : Count → Count

data Stack (A : Set) : Set where
  empty : Stack A
  push : A → Stack A → Stack A

pick : {A : Set} → Truth → A → A → A
pick yes x _ = x
pick no _ y = y

atMost : Count → Count → Truth
atMost none _ = yes
atMost (more _) none = no
atMost (more m) (more n) = atMost m n

onto : {A : Set} → Stack A → Stack A → Stack A
onto empty ys = ys
onto (push x xs) ys = push x (onto xs ys)

turn : {A : Set} → Stack A → Stack A
turn empty = empty
turn (push x xs) = onto (turn xs) (push x empty)

pour : {A : Set} → Stack A → Stack A → Stack A
pour empty ys = ys
pour (push x xs) ys = pour xs (push x ys)

place : Count → Stack Count → Stack Count
place x empty = push x empty
place x (push y ys) = pick (atMost x y) (push x (push y ys)) (push y (place x ys))

arrange : Stack Count → Stack Count
arrange empty = empty
arrange (push x xs) = place x (arrange xs)

ordered : Stack Count → Truth
ordered (push x (push y ys)) = pick (atMost x y) (ordered (push y ys)) no
ordered _ = yes

turn-pour : {A : Set} (xs : Stack A) → Same (turn (pour xs empty)) xs
turn-pour = ?

arrange-orders : (xs : Stack Count) → Same (ordered (arrange xs)) yes
arrange-orders = ?
