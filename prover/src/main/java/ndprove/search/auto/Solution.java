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
    for (Declaration declaration : declarations) {
      text.append(declaration instanceof Declaration.Signature ? "\n\n" : "\n")
          .append(SourcePrinter.print(List.of(declaration), SourcePrinter.WIDTH));
    }
    return text.toString().stripLeading();
  }

  /** The clauses as text without indentation, or the term on one line. */
  public String proof() {
    return term == null
        ? SourcePrinter.print(clauses, SourcePrinter.WIDTH)
        : SourcePrinter.print(term);
  }
}
