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
    List<Argument> items = sequence.items();
    OperatorGrammar grammar = OperatorGrammar.of(items, table);
    if (grammar == null) {
      return new Expression.Application(
          sequence.span(), items.get(0).expression(), items.subList(1, items.size()));
    }
    List<Expression> readings =
        new OperatorChart(grammar, table.inPattern() ? table : null).expressions();
    if (readings.isEmpty() && table.inPattern()) {
      // A misspelt constructor is better reported by name, which the elaborator does.
      readings = new OperatorChart(grammar, null).expressions();
    }
    return only(readings, sequence.span(), grammar);
  }

  /** The arguments of a module application, or the patterns of a clause of a pattern λ. */
  public static List<Argument> resolveArguments(List<Argument> items, OperatorTable table) {
    OperatorGrammar grammar = OperatorGrammar.of(items, table);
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
