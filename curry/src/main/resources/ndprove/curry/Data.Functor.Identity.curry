module Data.Functor.Identity where

newtype Identity a = Identity { runIdentity :: a } deriving (Eq, Ord, Show, Read)

instance Functor Identity where
  fmap f m = Identity (f (runIdentity m))

instance Applicative Identity where
  pure x = Identity x
  m <*> n = fmap (runIdentity m) n

instance Monad Identity where
  Identity x >>= f = f x
