module Data.Function where

fix :: (a -> a) -> a
fix f = fix' f

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine key x y = combine (key x) (key y)
