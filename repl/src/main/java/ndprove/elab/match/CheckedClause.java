package ndprove.elab.match;

import java.util.List;
import org.jspecify.annotations.Nullable;
import ndprove.kernel.Value;

/** One pattern for each argument, and a body in their variables; an absurd clause has no body. */
public record CheckedClause(List<Pattern> patterns, @Nullable Value body) {}
