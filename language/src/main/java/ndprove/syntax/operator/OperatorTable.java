package ndprove.syntax.operator;

import java.util.List;
import ndprove.syntax.tree.Notation;

/**
 * What {@link Operators} has to know about a scope. A token may be qualified, as {@code M.+} is.
 */
public interface OperatorTable {
  /**
   * The notations in scope that have this word among their {@link Notation#words}. For {@code M.+},
   * those of the module {@code M} that have the word {@code +}.
   */
  List<Notation> notationsWith(String word);

  /** Whether the token, as a whole, is a name in scope. */
  boolean isName(String token);

  /**
   * Whether it is for a pattern or a left side. It then holds the constructors and the function
   * being defined, and any other word is a variable.
   */
  boolean inPattern();
}
