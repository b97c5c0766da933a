package ndprove.search.auto;

import java.util.List;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * A proof that the search has found.
 *
 * @param declarations the lemmas to put before the definition, each a signature and its clauses
 * @param clauses those of the definition, if the problem is a whole one
 * @param term the proof, if the problem is not a whole one
 */
public record Solution(
    List<Declaration> declarations, List<Declaration.Clause> clauses, @Nullable Expression term) {
  /** The declarations as text without indentation, with a blank line between two lemmas. */
  public String lemmas() {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < declarations.size(); at++) {
      text.append(asLines(declarations, at));
    }
    return text.toString().stripLeading();
  }

  /** The statements of the lemmas, one after the other. */
  public String statements() {
    return SourcePrinter.print(
        declarations.stream().filter(Declaration.Signature.class::isInstance).toList(),
        SourcePrinter.WIDTH);
  }

  /** The clauses as text without indentation, or the term on one line. */
  public String proof() {
    return term == null
        ? SourcePrinter.print(clauses, SourcePrinter.WIDTH)
        : SourcePrinter.print(term);
  }

  /** The declaration on this line of {@link #lemmas}, counting from 0; null if there is none. */
  public @Nullable Declaration lemmaAt(int line) {
    // The first signature has no blank line above it.
    return line < 0 ? null : at(declarations, line + 1);
  }

  /** The clause on this line of {@link #proof}, counting from 0; null if there is none. */
  public @Nullable Declaration clauseAt(int line) {
    return at(clauses, line);
  }

  private static @Nullable Declaration at(List<? extends Declaration> declarations, int line) {
    long end = 0;
    for (int at = 0; at < declarations.size(); at++) {
      end += asLines(declarations, at).lines().count() - 1;
      if (line >= 0 && line < end) {
        return declarations.get(at);
      }
    }
    return null;
  }

  // It starts by ending the line before it.
  private static String asLines(List<? extends Declaration> declarations, int at) {
    Declaration declaration = declarations.get(at);
    boolean continues =
        declaration instanceof Declaration.Clause
            || (declaration instanceof Declaration.Import
                && at > 0
                && declarations.get(at - 1) instanceof Declaration.Import);
    return (continues ? "\n" : "\n\n")
        + SourcePrinter.print(List.of(declaration), SourcePrinter.WIDTH);
  }
}
