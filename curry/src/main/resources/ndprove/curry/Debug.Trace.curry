-- The message is evaluated, as if it were printed.
module Debug.Trace where

trace :: String -> a -> a
trace message x = const x $## message

traceId :: String -> String
traceId message = trace message message

traceShow :: Show a => a -> b -> b
traceShow shown x = trace (show shown) x

traceShowId :: Show a => a -> a
traceShowId x = traceShow x x

assert :: Bool -> String -> a -> a
assert holds message x = if holds then x else error message

-- Outside the subset

traceIO :: String -> IO ()
assertIO :: Bool -> String -> IO ()
traceIO, assertIO external
