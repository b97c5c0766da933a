-- The trees serve to describe test data. What turns a computation into one is not built in.
module Control.Search.SearchTree where

data SearchTree a = Value a | Fail Int | Or (SearchTree a) (SearchTree a)

external data ValueSequence a

type Strategy a = SearchTree a -> ValueSequence a

-- Outside the subset

someSearchTree, getSearchTree, isDefined, showSearchTree, searchTreeSize, limitSearchTree external
dfsStrategy, bfsStrategy, idsStrategy, idsStrategyWith, diagStrategy external
allValuesWith, allValuesDFS, allValuesBFS, allValuesIDS, allValuesIDSwith, allValuesDiag external
getAllValuesWith, printAllValuesWith, printValuesWith, someValue, someValueWith external
emptyVS, addVS, failVS, (|++|), vsToList external
