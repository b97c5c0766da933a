-- A file that claims to be safe may not assume anything.
-- reject: postulate
{-# OPTIONS --safe #-}
module safe-with-postulate where

postulate A : Set
