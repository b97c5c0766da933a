package ndprove.elab.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.elab.error.ErrorLog;
import ndprove.elab.scope.Spelling;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;

/** The fixity and {@code syntax} declarations of one list of declarations, wherever they stand. */
public final class NotationDeclarations {
  private final Map<String, Fixity> fixities = new HashMap<>();
  private final Map<String, List<Notation.Part>> syntax = new HashMap<>();
  private final List<Expression.Name> repeated = new ArrayList<>();

  private NotationDeclarations() {}

  public static NotationDeclarations of(List<Declaration> declarations) {
    NotationDeclarations spellings = new NotationDeclarations();
    spellings.collect(declarations);
    return spellings;
  }

  private void collect(List<Declaration> declarations) {
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Infix infix) {
        for (Expression.Name name : infix.names()) {
          if (fixities.put(name.text(), infix.fixity()) != null) {
            repeated.add(name);
          }
        }
      } else if (declaration instanceof Declaration.Syntax notation) {
        if (syntax.put(notation.name().text(), notation.parts()) != null) {
          repeated.add(notation.name());
        }
      } else if (declaration instanceof Declaration.Mutual mutual) {
        collect(mutual.declarations());
      } else if (declaration instanceof Declaration.Modified modified) {
        collect(modified.declarations());
      }
    }
  }

  public Spelling get(String name) {
    Fixity fixity = fixities.get(name);
    List<Notation.Part> parts = syntax.get(name);
    return fixity == null && parts == null
        ? Spelling.PLAIN
        : new Spelling(fixity == null ? Fixity.DEFAULT : fixity, parts == null ? List.of() : parts);
  }

  public void reportRepeated(ErrorLog log) {
    for (Expression.Name name : repeated) {
      log.report(
          Diagnostic.error(
              ErrorKind.SCOPE,
              name.span(),
              name.text() + " has more than one fixity or syntax declaration"));
    }
  }
}
