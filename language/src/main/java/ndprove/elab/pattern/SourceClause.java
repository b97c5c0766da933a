package ndprove.elab.pattern;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.context.Notations;
import ndprove.kernel.Visibility;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.ClauseStep;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** A clause whose patterns have been told from its function's name, with its with-clauses. */
public record SourceClause(
    Span span,
    List<Argument> patterns,
    List<Expression> withPatterns,
    List<ClauseStep> steps,
    @Nullable Expression right,
    Declaration.@Nullable Where where,
    List<SourceClause> branches) {

  public static SourceClause plain(Span span, List<Argument> patterns, @Nullable Expression right) {
    return new SourceClause(span, patterns, List.of(), List.of(), right, null, List.of());
  }

  public static boolean startsWithEllipsis(Declaration.Clause clause) {
    return clause.left() instanceof Expression.Ellipsis
        || (clause.left() instanceof Expression.Sequence sequence
            && sequence.items().get(0).expression() instanceof Expression.Ellipsis);
  }

  /** Expands each {@code ...}, and puts the clauses of a {@code with} under their parent. */
  public static List<SourceClause> nest(List<Declaration.Clause> clauses, Notations notations) {
    List<SourceClause> flat = new ArrayList<>();
    SourceClause parent = null;
    for (Declaration.Clause clause : clauses) {
      List<Argument> patterns;
      List<Expression> withPatterns = clause.withPatterns();
      if (!startsWithEllipsis(clause)) {
        patterns = new ProjectionPatterns(notations).patternsOf(clause.left());
      } else if (parent == null || !(clause.left() instanceof Expression.Ellipsis)) {
        throw new DiagnosticException(
            ErrorKind.PARSE,
            clause.left().span(),
            "`...` must follow a clause with `with`, and be followed by `|`");
      } else {
        patterns = parent.patterns;
        withPatterns = new ArrayList<>(parent.withPatterns);
        withPatterns.addAll(clause.withPatterns());
      }
      SourceClause next =
          new SourceClause(
              clause.span(),
              patterns,
              withPatterns,
              clause.steps(),
              clause.right(),
              clause.where(),
              List.of());
      flat.add(next);
      parent = next.hasWith() ? next : parent;
    }
    return group(flat);
  }

  private static List<SourceClause> group(List<SourceClause> flat) {
    List<SourceClause> grouped = new ArrayList<>();
    int index = 0;
    while (index < flat.size()) {
      SourceClause clause = flat.get(index++);
      int first = index;
      while (clause.hasWith()
          && index < flat.size()
          && flat.get(index).withPatterns.size() > clause.withPatterns.size()) {
        index++;
      }
      grouped.add(
          new SourceClause(
              clause.span,
              clause.patterns,
              clause.withPatterns,
              clause.steps,
              clause.right,
              clause.where,
              group(flat.subList(first, index))));
    }
    return grouped;
  }

  public SourceClause replacing(List<Argument> otherPatterns, List<SourceClause> otherBranches) {
    return new SourceClause(span, otherPatterns, withPatterns, steps, right, where, otherBranches);
  }

  /**
   * The clause and those under it with one with-pattern for each of these scrutinees, which follow
   * {@code earlier} others. The pattern for one in braces may have been left out.
   */
  public SourceClause alignedWith(int earlier, List<Visibility> scrutinees) {
    List<Expression> aligned = new ArrayList<>(withPatterns);
    for (int index = 0; index < scrutinees.size() && earlier + index <= aligned.size(); index++) {
      int position = earlier + index;
      Argument written =
          position < aligned.size() ? ClauseStep.With.asArgument(aligned.get(position)) : null;
      if (written != null && written.visibility() == scrutinees.get(index)) {
        aligned.set(position, written.expression());
      } else if (scrutinees.get(index).isHidden()) {
        aligned.add(position, new Expression.Underscore(span));
      } else if (written != null) {
        throw new DiagnosticException(
            ErrorKind.TYPE,
            written.span(),
            "this pattern is in braces, and what the `with` names here is not");
      }
    }
    List<SourceClause> below =
        branches.stream().map(branch -> branch.alignedWith(earlier, scrutinees)).toList();
    return new SourceClause(span, patterns, aligned, steps, right, where, below);
  }

  public boolean hasWith() {
    return !steps.isEmpty() && steps.get(steps.size() - 1) instanceof ClauseStep.With;
  }
}
