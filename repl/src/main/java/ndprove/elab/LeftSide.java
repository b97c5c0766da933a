package ndprove.elab;

import java.util.List;
import ndprove.elab.match.Pattern;
import ndprove.kernel.Value;

/**
 * A checked left-hand side.
 *
 * @param outer the context around the clause, as its patterns have refined it
 * @param context that context with the names that the patterns bind
 * @param arguments the values of the patterns
 * @param absurd whether a pattern is absurd, so that there is no right-hand side
 */
record LeftSide(
    Context outer,
    Context context,
    Value target,
    Head head,
    List<Pattern> patterns,
    List<Value> arguments,
    boolean absurd) {}
