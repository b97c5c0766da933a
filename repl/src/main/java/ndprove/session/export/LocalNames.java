package ndprove.session.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import ndprove.syntax.source.Span;
import ndprove.syntax.text.DeclaredNames;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import ndprove.syntax.tree.Declaration;

/**
 * Renames a definition in a {@code where} if the rest of the text uses the name that it shadows.
 * Hiding the outer name, which serves everywhere else, would take it from those uses too.
 */
final class LocalNames {
  private LocalNames() {}

  static String setApart(String text, Predicate<String> isInScope) {
    String result = text;
    for (String name : DeclaredNames.nested(Rewording.declarationsOf(text))) {
      if (isInScope.test(name) && !name.contains("_")) {
        result = rename(name, result, isInScope);
      }
    }
    return result;
  }

  private static String rename(String name, String text, Predicate<String> isInScope) {
    List<Span> owners = new ArrayList<>();
    collectOwners(name, Rewording.declarationsOf(text), owners);
    List<Token> uses = new ArrayList<>(Lexer.tokens(text));
    uses.removeIf(token -> !token.text().equals(name));
    Predicate<Token> isLocal =
        token ->
            owners.stream()
                .anyMatch(owner -> owner.start() <= token.start() && token.start() < owner.end());
    if (uses.stream().allMatch(isLocal)) {
      return text;
    }
    Mentions words = new Mentions().add(text);
    String primes = "′";
    while (isInScope.test(name + primes) || words.includes(name + primes)) {
      primes += "′";
    }
    StringBuilder result = new StringBuilder(text);
    for (Token use : uses) {
      if (isLocal.test(use)) {
        result.insert(use.end() + result.length() - text.length(), primes);
      }
    }
    return result.toString();
  }

  private static void collectOwners(String name, List<Declaration> block, List<Span> owners) {
    for (Declaration declaration : block) {
      if (declaration instanceof Declaration.Clause clause && clause.where() != null) {
        List<Declaration> locals = clause.where().declarations();
        if (DeclaredNames.outermost(locals).contains(name)) {
          owners.add(clause.span());
        } else {
          collectOwners(name, locals, owners);
        }
      }
      collectOwners(name, DeclaredNames.blockOf(declaration), owners);
    }
  }
}
