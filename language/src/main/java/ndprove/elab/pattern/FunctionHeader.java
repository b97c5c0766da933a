package ndprove.elab.pattern;

import ndprove.elab.context.Context;
import ndprove.kernel.Constant;
import ndprove.kernel.Matching;
import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/**
 * A function whose clauses are to be checked.
 *
 * @param outer the context around the clauses; its variables are the function's first arguments
 * @param inherited for a with-function or a field, what the patterns of its clauses are matched
 *     against
 */
public record FunctionHeader(
    Constant function, Context outer, Matching start, @Nullable WithParent inherited) {
  public static FunctionHeader of(Constant function, Context outer, Value type) {
    return new FunctionHeader(function, outer, Matching.start(outer.variables(), type), null);
  }

  /** False for a with-function, whose clauses can only repeat the patterns of their parent. */
  public boolean takesMorePatterns() {
    return inherited == null || inherited.withs().isEmpty();
  }
}
