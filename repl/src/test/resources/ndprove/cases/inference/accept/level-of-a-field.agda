-- Only one level lets the field fit its data type.
module level-of-a-field where

data Small : Set₁ where
  small : Set _ → Small
