package ndprove.verify;

import java.util.Arrays;
import java.util.List;
import ndprove.elab.context.Hole;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.text.DeclaredNames;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.ParsedFile;
import org.jspecify.annotations.Nullable;

/** Where the proof of a hole goes in the text, and where its lemmas go. */
final class Placement {
  private final Hole hole;
  private final SourceFile source;
  private final Span anchor;
  private final @Nullable Span clause;
  private final boolean standsAlone;

  private Placement(Hole hole, Span anchor, @Nullable Span clause, boolean standsAlone) {
    this.hole = hole;
    this.source = hole.span().source();
    this.anchor = anchor;
    this.clause = clause;
    this.standsAlone = standsAlone;
  }

  static Placement of(Hole hole, ParsedFile file) {
    return among(hole, file.module().declarations());
  }

  /** The clause that has the patterns for the hole, which is above it after a {@code with}. */
  static Declaration.@Nullable Clause patternsOf(Hole hole, List<Declaration> declarations) {
    Declaration.Clause latest = null;
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Clause clause
          && !clause.left().span().text().startsWith("...")) {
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

  private static Placement among(Hole hole, List<Declaration> declarations) {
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
    return new Placement(hole, hole.span(), null, false);
  }

  private static Placement within(
      Hole hole, Declaration declaration, @Nullable Declaration signature, boolean isFirstClause) {
    if (declaration instanceof Declaration.ModuleDefinition module) {
      return among(hole, module.declarations());
    }
    if (declaration instanceof Declaration.Private block) {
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
      return new Placement(hole, anchor, isWhole ? clause.span() : null, true);
    }
    return new Placement(hole, anchor, null, false);
  }

  private static boolean holds(Span span, Hole hole) {
    return span.start() <= hole.span().start() && hole.span().end() <= span.end();
  }

  // Whether the left side matches on nothing, so that other clauses can take this one's place.
  private static boolean bindsOnly(Expression left, Hole hole) {
    return Arrays.stream(left.span().text().split("[\\s{}]+", -1))
        .allMatch(
            word ->
                word.isEmpty()
                    || word.equals("_")
                    || word.equals(hole.owner())
                    || hole.context().local(word) != null);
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
    } else if (!standsAlone && proof.contains(" ")) {
      proof = "(" + proof + ")";
    }
    int start = startOfComments();
    String margin = " ".repeat(anchor.column() - 1);
    String lemmas =
        declarations.isEmpty() ? "" : indented(declarations, margin.length()) + "\n\n" + margin;
    String head =
        text.substring(0, start) + lemmas + text.substring(start, replaced.start()) + proof;
    return head + text.substring(replaced.end());
  }

  // The comment lines right above a definition stay with it.
  private int startOfComments() {
    String marker = " ".repeat(anchor.column() - 1) + "--";
    int start = anchor.start();
    boolean opensLine = source.text().substring(source.startOfLine(start), start).isBlank();
    while (opensLine && source.startOfLine(start) > 0) {
      int above = source.startOfLine(source.startOfLine(start) - 1);
      if (!source.text().startsWith(marker, above)
          || source.text().substring(above, start).contains("-}")) {
        break;
      }
      start = above + anchor.column() - 1;
    }
    return start;
  }

  private static String indented(String text, int columns) {
    return text.replaceAll("\n(?=.)", "\n" + " ".repeat(columns));
  }
}
