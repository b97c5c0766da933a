package ndprove.elab.match;

import java.util.List;
import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/** One pattern for each argument, and a body in their variables; an absurd clause has no body. */
public record CheckedClause(List<CheckedPattern> patterns, @Nullable Value body) {}
