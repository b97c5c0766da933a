module Text.Show (ShowS, showChar, showString, showParen, shows) where

-- Unlike the Prelude's, it goes through show.
shows :: Show a => a -> ShowS
shows x = showString (show x)
