module Data.Monoid where

newtype All = All { getAll :: Bool } deriving (Eq, Ord, Show, Read)
newtype Any = Any { getAny :: Bool } deriving (Eq, Ord, Show, Read)
newtype Sum a = Sum { getSum :: a } deriving (Eq, Ord, Show, Read)
newtype Product a = Product { getProduct :: a } deriving (Eq, Ord, Show, Read)
newtype First a = First { getFirst :: Maybe a } deriving (Eq, Ord, Show, Read)
newtype Last a = Last { getLast :: Maybe a } deriving (Eq, Ord, Show, Read)

instance Monoid All where
  mempty = All True
  mappend m n = All (getAll m && getAll n)

instance Monoid Any where
  mempty = Any False
  mappend m n = Any (getAny m || getAny n)

instance Num a => Monoid (Sum a) where
  mempty = Sum 0
  mappend m n = Sum (getSum m + getSum n)

instance Num a => Monoid (Product a) where
  mempty = Product 1
  mappend m n = Product (getProduct m * getProduct n)

instance Monoid (First a) where
  mempty = First Nothing
  mappend m n = First (getFirst m <|> getFirst n)

instance Monoid (Last a) where
  mempty = Last Nothing
  mappend m n = Last (getLast n <|> getLast m)

instance Functor Sum where
  fmap f m = Sum (f (getSum m))

instance Applicative Sum where
  pure x = Sum x
  m <*> n = fmap (getSum m) n

instance Monad Sum where
  m >>= f = f (getSum m)

instance Functor Product where
  fmap f m = Product (f (getProduct m))

instance Applicative Product where
  pure x = Product x
  m <*> n = fmap (getProduct m) n

instance Monad Product where
  m >>= f = f (getProduct m)

instance Functor First where
  fmap f m = First (fmap f (getFirst m))

instance Applicative First where
  pure x = First (Just x)
  m <*> n = First (getFirst m <*> getFirst n)

instance Monad First where
  m >>= f = First (getFirst m >>= \x -> getFirst (f x))

instance Functor Last where
  fmap f m = Last (fmap f (getLast m))

instance Applicative Last where
  pure x = Last (Just x)
  m <*> n = Last (getLast m <*> getLast n)

instance Monad Last where
  m >>= f = Last (getLast m >>= \x -> getLast (f x))
