package ndprove.elab;

import ndprove.kernel.Constant;
import ndprove.kernel.Matching;
import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/**
 * A function whose clauses are to be checked.
 *
 * @param outer the context around the clauses; its variables are the function's first arguments
 * @param inherited for a with-function, what the patterns of its clauses are matched against
 */
record Site(Constant function, Context outer, Matching start, @Nullable Head inherited) {
  static Site of(Constant function, Context outer, Value type) {
    return new Site(function, outer, Matching.start(outer.variables(), type), null);
  }
}
