package ndprove.curry.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import ndprove.curry.core.Lists;
import ndprove.curry.parse.CurryToken.Kind;
import ndprove.curry.tree.CurryDeclaration;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;

/**
 * Finds the names that a declaration with a syntax error may define. It errs towards too many,
 * since a function that silently lost a rule would mean something else.
 */
final class Salvage {
  /** What these declare may change the meaning of any other declaration. */
  private static final Set<String> PERVASIVE =
      Set.of("import", "instance", "default", "infix", "infixl", "infixr");

  private static final Set<String> TYPES = Set.of("data", "newtype", "type", "class", "external");

  private Salvage() {}

  /**
   * What is known of the declaration with these tokens.
   *
   * @throws DiagnosticException if the rest of the module cannot be understood without it
   */
  static CurryDeclaration of(List<CurryToken> tokens, Diagnostic problem) {
    String first = tokens.get(0).text();
    if (PERVASIVE.contains(first)) {
      throw new DiagnosticException(problem);
    }
    return TYPES.contains(first)
        ? typeOrClass(tokens, problem)
        : new CurryDeclaration.Unreadable(problem, functions(tokens), List.of());
  }

  private static CurryDeclaration typeOrClass(List<CurryToken> tokens, Diagnostic problem) {
    List<Identifier> values = new ArrayList<>();
    List<Identifier> types = new ArrayList<>();
    boolean inHead = true;
    for (int index = 1; index < tokens.size(); index++) {
      CurryToken token = tokens.get(index);
      CurryToken next = tokens.get(Math.min(index + 1, tokens.size() - 1));
      inHead &= !token.is("=") && !token.is("where");
      if (inHead && token.is("=>")) {
        types.clear();
      } else if (inHead && token.kind() == Kind.CONSTRUCTOR) {
        types.add(token.identifier());
      } else if (!inHead && isName(token)) {
        boolean isDeclared =
            switch (token.kind()) {
              case OPERATOR -> !tokens.get(0).is("class") || next.is(")");
              case CONSTRUCTOR -> !tokens.get(0).is("class");
              default -> next.is("::") || next.is(",");
            };
        if (isDeclared) {
          values.add(token.identifier());
        }
      }
    }
    return new CurryDeclaration.Unreadable(problem, values, types);
  }

  /** The first name, and each name outside brackets that is an operator or follows a comma. */
  private static List<Identifier> functions(List<CurryToken> tokens) {
    List<Identifier> names = new ArrayList<>();
    int depth = tokens.get(0).is("(") ? -1 : 0;
    CurryToken previous = tokens.get(0);
    for (CurryToken token : tokens) {
      if (token.is("=") || token.is("|") || token.is("::")) {
        break;
      }
      depth += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
      boolean isHead =
          token.equals(previous)
              || token.kind() == Kind.OPERATOR
              || previous.is("`")
              || previous.is(",");
      if (depth <= 0 && isHead && isName(token)) {
        names.add(token.identifier());
      }
      previous = token;
    }
    return names.size() > 1 && tokens.get(0).kind() == Kind.CONSTRUCTOR
        ? Lists.drop(names, 1)
        : names;
  }

  private static boolean isName(CurryToken token) {
    return Set.of(Kind.VARIABLE, Kind.CONSTRUCTOR, Kind.OPERATOR).contains(token.kind())
        && token.qualifier().isEmpty()
        && !token.is(":");
  }
}
