module Data.Functor.Compose where

newtype Compose f g a = Compose { getCompose :: f (g a) }

instance (Functor f, Functor g) => Functor (Compose f g) where
  fmap f m = Compose (fmap f <$> getCompose m)

instance (Applicative f, Applicative g) => Applicative (Compose f g) where
  pure = Compose . pure . pure
  m <*> n = Compose (liftA2 (<*>) (getCompose m) (getCompose n))
  liftA2 f m n = Compose (liftA2 (liftA2 f) (getCompose m) (getCompose n))
