-- With the option, an instance has to be in scope by its plain name.
-- reject: unsolved
{-# OPTIONS --no-qualified-instances #-}
module instance-only-qualified where

data Key : Set where
  key : Key

module Hidden where
  instance found = key

it : {{Key}} → Key
it {{k}} = k

door : Key
door = it
