-- A library with its own basic types binds characters, strings and their primitives itself.
module OwnTextTypes where

data Truth : Set where
  yes no : Truth
{-# BUILTIN BOOL Truth #-}
{-# BUILTIN TRUE yes #-}
{-# BUILTIN FALSE no #-}

data Count : Set where
  more : Count → Count
  none : Count
{-# BUILTIN NATURAL Count #-}

data Row {a} (A : Set a) : Set a where
  end : Row A
  _,_ : A → Row A → Row A
{-# BUILTIN LIST Row #-}

data _≡_ {A : Set} (x : A) : A → Set where
  refl : x ≡ x

postulate Letter Text : Set
{-# BUILTIN CHAR Letter #-}
{-# BUILTIN STRING Text #-}

primitive
  primCharToNat      : Letter → Count
  primNatToChar      : Count → Letter
  primCharEquality   : Letter → Letter → Truth
  primStringToList   : Text → Row Letter
  primStringFromList : Row Letter → Text

_ : primCharToNat 'a' ≡ 97
_ = refl

_ : primCharEquality (primNatToChar 98) 'b' ≡ yes
_ = refl

_ : primStringFromList ('o' , primStringToList "ne") ≡ "one"
_ = refl
