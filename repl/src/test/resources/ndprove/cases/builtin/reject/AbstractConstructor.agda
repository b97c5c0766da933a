-- The constructors of an abstract type cannot be matched on outside.
-- reject: scope
module AbstractConstructor where

abstract
  data Token : Set where
    token : Token

  same : Token → Token
  same token = token

again : Token → Set₁
again token = Set
