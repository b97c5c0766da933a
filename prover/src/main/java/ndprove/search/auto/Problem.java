package ndprove.search.auto;

import java.util.function.Predicate;
import ndprove.elab.TopLevel;
import ndprove.elab.context.Context;
import ndprove.elab.scope.Importer;
import ndprove.kernel.Value;

/**
 * Something to prove, and where the proof will stand.
 *
 * @param owner the name of the definition that the goal is part of; lemmas go before it
 * @param isWhole whether the variables of the context are just the arguments of that definition and
 *     the goal is its result, so that the proof can be given as its clauses
 * @param isReserved names that lemmas must avoid although they are not in scope yet
 * @param topLevel the scope in which lemmas will stand
 */
public record Problem(
    Context context,
    Value goal,
    String owner,
    boolean isWhole,
    Predicate<String> isReserved,
    TopLevel topLevel,
    Importer importer) {}
