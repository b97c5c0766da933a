package ndprove.syntax.operator;

import java.util.List;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;

/**
 * Resolves the operators of one {@link Expression.Sequence}. A use of an operator becomes an
 * application of its name; sequences in parentheses are left for their own turn. Every method
 * throws {@link DiagnosticException} unless there is exactly one reading.
 */
public final class Operators {
  private Operators() {}

  /** Never gives a sequence. A section, such as {@code _+ 1}, gives a λ. */
  public static Expression resolve(Expression.Sequence sequence, OperatorTable table) {
    return resolve(sequence, table, false);
  }

  /**
   * For a pattern or a left side. The table holds the constructors and the function being defined,
   * and any other word is a variable.
   */
  public static Expression resolvePattern(Expression.Sequence sequence, OperatorTable table) {
    return resolve(sequence, table, true);
  }

  /** The arguments of a module application, among which closed operators may be. */
  public static List<Argument> resolveArguments(List<Argument> items, OperatorTable table) {
    return arguments(items, table, false);
  }

  /** The patterns of one clause of a pattern λ. */
  public static List<Argument> resolvePatterns(List<Argument> items, OperatorTable table) {
    return arguments(items, table, true);
  }

  private static Expression resolve(
      Expression.Sequence sequence, OperatorTable table, boolean pattern) {
    List<Argument> items = sequence.items();
    OperatorGrammar grammar = OperatorGrammar.of(items, table, pattern);
    if (grammar == null) {
      return new Expression.Application(
          sequence.span(), items.get(0).expression(), items.subList(1, items.size()));
    }
    List<Expression> readings = new OperatorChart(grammar, pattern ? table : null).expressions();
    if (readings.isEmpty() && pattern) {
      // A misspelt constructor is better reported by name, which the elaborator does.
      readings = new OperatorChart(grammar, null).expressions();
    }
    return only(readings, sequence.span(), grammar);
  }

  private static List<Argument> arguments(
      List<Argument> items, OperatorTable table, boolean pattern) {
    OperatorGrammar grammar = OperatorGrammar.of(items, table, pattern);
    if (grammar == null) {
      return items;
    }
    Span span = items.get(0).span().to(items.get(items.size() - 1).span());
    Expression head = new Expression.Ellipsis(span);
    List<Expression> readings = new OperatorChart(grammar, null).applicationsOf(head);
    if (readings.isEmpty()) {
      throw OperatorErrors.needsParentheses(span);
    }
    return ((Expression.Application) only(readings, span, grammar)).arguments();
  }

  private static Expression only(List<Expression> readings, Span span, OperatorGrammar grammar) {
    if (readings.size() == 1) {
      return readings.get(0);
    }
    throw readings.isEmpty()
        ? OperatorErrors.noReading(span, grammar)
        : OperatorErrors.ambiguous(span, readings, grammar);
  }
}
