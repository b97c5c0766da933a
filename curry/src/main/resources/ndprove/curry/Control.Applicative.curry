module Control.Applicative (module Control.Applicative, Applicative(..), when) where

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f m = pure f <*> m

liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 f l m n = liftA2 f l m <*> n

sequenceA :: Applicative f => [f a] -> f [a]
sequenceA []     = pure []
sequenceA (m:ms) = fmap (:) m <*> sequenceA ms

sequenceA_ :: Applicative f => [f a] -> f ()
sequenceA_ []     = pure ()
sequenceA_ (m:ms) = m *> sequenceA_ ms
