package ndprove.proof.clause;

import java.util.List;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.ClauseStep;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Lays out the declarations of a proof. A type or a term is never broken, so that it can be found
 * and copied from a transcript whole.
 */
public final class ProofLayout {
  // A right-hand side that would end beyond this column gets a line of its own.
  private static final int WIDTH = 72;

  private ProofLayout() {}

  /** Each line starts with the indentation, and ends in a line feed. */
  public static String print(List<Declaration> declarations, String indent) {
    StringBuilder text = new StringBuilder();
    Declaration.Clause parent = null;
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Clause clause) {
        text.append(print(clause, parent, indent));
        parent =
            clause.steps().stream().anyMatch(ClauseStep.With.class::isInstance) ? clause : parent;
      } else {
        text.append(indent).append(SourcePrinter.print(declaration)).append('\n');
      }
    }
    return text.toString();
  }

  /** {@code parent} is the latest clause with a {@code with}, which {@code ...} stands for. */
  private static String print(
      Declaration.Clause clause, Declaration.@Nullable Clause parent, String indent) {
    List<Expression> patterns = clause.withPatterns();
    Expression left = clause.left();
    if (parent != null && repeats(clause, parent)) {
      left = new Expression.Ellipsis(Span.NOWHERE);
      patterns = patterns.subList(parent.withPatterns().size(), patterns.size());
    }
    String line = SourcePrinter.print(Trees.clause(left, patterns, clause.steps(), null));
    if (clause.right() != null) {
      String right = SourcePrinter.print(clause.right());
      boolean fits = (line + right).codePoints().count() <= WIDTH;
      line += (fits ? " = " : " =\n" + indent + "    ") + right;
    }
    return indent + line + "\n" + where(clause, indent);
  }

  /** The clause's {@code where} block, if it has one. */
  public static String where(Declaration.Clause clause, String indent) {
    return clause.where() == null
        ? ""
        : indent + "  where\n" + print(clause.where().declarations(), indent + "  ");
  }

  private static boolean repeats(Declaration.Clause clause, Declaration.Clause parent) {
    int inherited = parent.withPatterns().size();
    return clause.withPatterns().size() > inherited
        && clause.left().equals(parent.left())
        && clause.withPatterns().subList(0, inherited).equals(parent.withPatterns());
  }
}
