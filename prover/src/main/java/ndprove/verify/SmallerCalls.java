package ndprove.verify;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.context.Hole;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;

/**
 * The recursive calls that a hole's clause might make, read off its patterns. They are only
 * candidates: the elaborator says which have a type, and the kernel which terminate.
 */
final class SmallerCalls {
  private SmallerCalls() {}

  /** For each variable in a constructor pattern, the ways to call on it, the most general first. */
  static List<List<String>> of(Hole hole, Declaration.Clause clause) {
    if (!(clause.left() instanceof Expression.Sequence left)
        || !left.items().get(0).span().text().equals(hole.owner())) {
      return List.of();
    }
    List<Argument> patterns = left.items().subList(1, left.items().size());
    List<List<String>> calls = new ArrayList<>();
    for (int index = 0; index < patterns.size(); index++) {
      Argument pattern = patterns.get(index);
      if (pattern.expression() instanceof Expression.Sequence) {
        for (Token token : Lexer.tokens(pattern.expression().span().text())) {
          if (hole.context().local(token.text()) != null) {
            List<Argument> before = patterns.subList(0, index);
            String part = written(pattern, token.text());
            calls.add(List.of(general(hole, before, part), exact(hole, before, part)));
          }
        }
      }
    }
    return calls;
  }

  private static String general(Hole hole, List<Argument> before, String part) {
    List<String> bound = new ArrayList<>();
    StringBuilder call = new StringBuilder(hole.owner());
    for (Argument pattern : before) {
      String name = pattern.expression() instanceof Expression.Name own ? own.text() : "_";
      boolean isVariable = hole.context().local(name) != null;
      if (isVariable && !pattern.hidden()) {
        bound.add(name);
      }
      call.append(' ').append(written(pattern, isVariable ? name : "_"));
    }
    return (bound.isEmpty() ? "" : "λ " + String.join(" ", bound) + " → ") + call + " " + part;
  }

  private static String exact(Hole hole, List<Argument> before, String part) {
    StringBuilder call = new StringBuilder(hole.owner());
    for (Argument pattern : before) {
      String text = pattern.expression().span().text();
      boolean isAtom = !(pattern.expression() instanceof Expression.Sequence) || pattern.hidden();
      call.append(' ').append(written(pattern, isAtom ? text : "(" + text + ")"));
    }
    return call + " " + part;
  }

  private static String written(Argument place, String argument) {
    if (!place.hidden()) {
      return argument;
    }
    return "{" + (place.name() == null ? "" : place.name() + " = ") + argument + "}";
  }
}
