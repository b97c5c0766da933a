-- Overloaded constructors that disagree on their side do not associate.
-- reject: parse
module conflicting-fixities where

module Left where
  infixl 5 _∙_
  data Tree : Set where
    leaf : Tree
    _∙_ : Tree → Tree → Tree

module Right where
  infixr 5 _∙_
  data Tree : Set where
    leaf : Tree
    _∙_ : Tree → Tree → Tree

open Left
open Right

three : Left.Tree
three = leaf ∙ leaf ∙ leaf
