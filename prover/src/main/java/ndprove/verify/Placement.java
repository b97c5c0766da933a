package ndprove.verify;

import java.util.List;
import ndprove.elab.context.Hole;
import ndprove.elab.pattern.SourceClause;
import ndprove.search.auto.Solution;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.text.DeclaredNames;
import ndprove.syntax.text.Groups;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Where the proof of a hole goes in the text, and where its lemmas go. */
final class Placement {
  private final Hole hole;
  private final SourceFile source;
  private final Span anchor;
  private final @Nullable Span clause;
  private final Declaration.@Nullable Clause filled;

  /**
   * @param clause what the proof's clauses replace, if the hole is the whole definition
   * @param filled the clause whose right side is the hole, if there is one
   */
  private Placement(
      Hole hole, Span anchor, @Nullable Span clause, Declaration.@Nullable Clause filled) {
    this.hole = hole;
    this.source = hole.span().source();
    this.anchor = anchor;
    this.clause = clause;
    this.filled = filled;
  }

  /** The clause that has the patterns for the hole, which is above it after a {@code with}. */
  static Declaration.@Nullable Clause patternsOf(Hole hole, List<Declaration> declarations) {
    Declaration.Clause latest = null;
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Clause clause
          && !SourceClause.startsWithEllipsis(clause)) {
        latest = clause;
      }
      if (holds(declaration.span(), hole)) {
        return declaration instanceof Declaration.ModuleDefinition module
            ? patternsOf(hole, module.declarations())
            : declaration instanceof Declaration.Clause
                ? latest
                : patternsOf(hole, DeclaredNames.blockOf(declaration));
      }
    }
    return null;
  }

  static Placement among(Hole hole, List<Declaration> declarations) {
    Declaration signature = null;
    Declaration previous = null;
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Signature named
          && named.name().text().equals(hole.owner())) {
        signature = declaration;
      }
      if (holds(declaration.span(), hole)) {
        return within(hole, declaration, signature, signature != null && signature == previous);
      }
      previous = declaration;
    }
    return new Placement(hole, hole.span(), null, null);
  }

  private static Placement within(
      Hole hole, Declaration declaration, @Nullable Declaration signature, boolean isFirstClause) {
    if (declaration instanceof Declaration.ModuleDefinition module) {
      return among(hole, module.declarations());
    }
    if (declaration instanceof Declaration.Modified block) {
      return among(hole, block.declarations());
    }
    Span anchor = signature == null ? declaration.span() : signature.span();
    if (declaration instanceof Declaration.Clause clause
        && clause.right() instanceof Expression.Hole right
        && holds(right.span(), hole)) {
      boolean isWhole =
          isFirstClause
              && clause.steps().isEmpty()
              && clause.where() == null
              && bindsOnly(clause.left(), hole);
      return new Placement(hole, anchor, isWhole ? clause.span() : null, clause);
    }
    return new Placement(hole, anchor, null, null);
  }

  private static boolean holds(Span span, Hole hole) {
    return Groups.contains(span, hole.span());
  }

  // Whether the left side matches on nothing, so that other clauses can take this one's place.
  private static boolean bindsOnly(Expression left, Hole hole) {
    if (left instanceof Expression.Sequence sequence) {
      return sequence.items().stream()
          .allMatch(item -> item.name() == null && bindsOnly(item.expression(), hole));
    }
    return left instanceof Expression.Underscore
        || (left instanceof Expression.Name name
            && (name.text().equals(hole.owner()) || hole.context().local(name.text()) != null));
  }

  /** Whether the goal is a case of the statement itself: no {@code with} or λ has added to it. */
  boolean isCase() {
    return filled != null
        && filled.steps().isEmpty()
        && filled.withPatterns().isEmpty()
        && !SourceClause.startsWithEllipsis(filled);
  }

  /** Whether the hole is all there is to its definition. */
  boolean isWhole() {
    return clause != null;
  }

  String fill(String declarations, String solution) {
    String text = source.text();
    Span replaced = clause == null ? hole.span() : clause;
    String proof = solution;
    if (clause != null) {
      proof = indented(proof, clause.column() - 1);
    } else if (filled == null && proof.contains(" ")) {
      proof = "(" + proof + ")";
    }
    int start = Groups.startOfComments(anchor);
    String margin = " ".repeat(anchor.column() - 1);
    String lemmas =
        declarations.isEmpty() ? "" : indented(declarations, margin.length()) + "\n\n" + margin;
    String head =
        text.substring(0, start) + lemmas + text.substring(start, replaced.start()) + proof;
    return head + text.substring(replaced.end());
  }

  /** The part of the solution that {@link #fill} puts on this line, if any. */
  @Nullable Declaration partOf(Solution solution, int line) {
    Declaration lemma = solution.lemmaAt(line - source.lineOf(Groups.startOfComments(anchor)));
    if (lemma != null || clause == null) {
      return lemma;
    }
    // A blank line follows the lemmas.
    int inserted =
        solution.declarations().isEmpty() ? 0 : (int) solution.lemmas().lines().count() + 1;
    return solution.clauseAt(line - clause.line() - inserted);
  }

  private static String indented(String text, int columns) {
    return text.replaceAll("\n(?=.)", "\n" + " ".repeat(columns));
  }
}
