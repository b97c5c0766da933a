package ndprove.syntax.operator;

import java.util.List;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Notation;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Operators} has to know about a scope. A token may be qualified, as {@code M.+} is.
 */
public interface OperatorTable {
  /**
   * The notations in scope that have this word among their {@link Notation#words}. For {@code M.+},
   * those of the module {@code M} that have the word {@code +}.
   */
  List<Notation> notationsWith(String word);

  /** If the name is ambiguous, those of its meanings that are written in this way; else null. */
  default Expression.@Nullable Meaning meaningOf(String name, Notation notation) {
    return null;
  }

  /** Whether the token, as a whole, is a name in scope. */
  boolean isName(String token);

  /**
   * Whether it is for a pattern or a left side. It then holds the constructors and the function
   * being defined, and any other word is a variable.
   */
  boolean inPattern();
}
