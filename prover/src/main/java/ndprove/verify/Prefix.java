package ndprove.verify;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.Outcome;
import ndprove.elab.TopLevel;
import ndprove.elab.scope.Importer;
import ndprove.elab.state.Watch;
import ndprove.syntax.text.DeclaredNames;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.ParsedDeclarations;

/**
 * A place in a file, up to which everything has been checked.
 *
 * @param notations the fixity and syntax declarations of the module, which hold wherever they stand
 */
public record Prefix(
    TopLevel topLevel, List<Declaration> notations, Importer importer, Watch watch) {
  /** The start of a module's body; {@code inside} is the scope that its header gives. */
  public static Prefix of(TopLevel inside, List<Declaration> body, Importer importer, Watch watch) {
    return new Prefix(inside, DeclaredNames.notations(body), importer, watch);
  }

  /** Checks declarations that stand in the place of {@code original}. */
  public Outcome check(ParsedDeclarations parsed, List<Declaration> original) {
    List<Declaration> all = new ArrayList<>(parsed.declarations());
    List<Declaration> own = DeclaredNames.notations(original);
    notations.stream().filter(notation -> !own.contains(notation)).forEach(all::add);
    return topLevel.declare(new ParsedDeclarations(all, parsed.diagnostics()), importer, watch);
  }

  Prefix after(List<Declaration> declarations, List<Declaration> original) {
    return declarations.isEmpty()
        ? this
        : after(check(new ParsedDeclarations(declarations, List.of()), original));
  }

  Prefix after(Outcome outcome) {
    return new Prefix(outcome.topLevel(), notations, importer, watch);
  }
}
