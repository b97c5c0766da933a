package ndprove.verify;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.context.Hole;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;

/**
 * The recursive calls that a hole's clause might make, read off its patterns. They are only
 * candidates: the elaborator says which have a type, and the kernel which terminate.
 */
final class SmallerCalls {
  private SmallerCalls() {}

  /** For each variable in a constructor pattern, the ways to call on it, the most general first. */
  static List<List<Expression>> of(Hole hole, Declaration.Clause clause) {
    if (!(clause.left() instanceof Expression.Sequence left)
        || !left.items().get(0).span().text().equals(hole.owner())) {
      return List.of();
    }
    List<Argument> patterns = left.items().subList(1, left.items().size());
    List<List<Expression>> calls = new ArrayList<>();
    for (int index = 0; index < patterns.size(); index++) {
      Argument pattern = patterns.get(index);
      if (pattern.expression() instanceof Expression.Sequence) {
        for (Token token : Lexer.tokens(pattern.expression().span().text())) {
          if (hole.context().local(token.text()) != null) {
            List<Argument> before = patterns.subList(0, index);
            Argument part = inPlaceOf(pattern, Trees.name(token.text()));
            List<Argument> exact = new ArrayList<>(before);
            exact.add(part);
            calls.add(
                List.of(general(hole, before, part), Trees.apply(Trees.name(hole.owner()), exact)));
          }
        }
      }
    }
    return calls;
  }

  private static Expression general(Hole hole, List<Argument> before, Argument part) {
    List<Binding> bound = new ArrayList<>();
    List<Argument> arguments = new ArrayList<>();
    for (Argument pattern : before) {
      if (pattern.expression() instanceof Expression.Name name
          && hole.context().local(name.text()) != null) {
        arguments.add(pattern);
        if (!pattern.hidden()) {
          bound.add(Trees.variable(name.text(), false));
        }
      } else {
        arguments.add(inPlaceOf(pattern, Trees.UNDERSCORE));
      }
    }
    arguments.add(part);
    return Trees.lambda(bound, Trees.apply(Trees.name(hole.owner()), arguments));
  }

  private static Argument inPlaceOf(Argument pattern, Expression argument) {
    String label = pattern.name();
    return label == null
        ? Trees.argument(argument, pattern.visibility())
        : Trees.hidden(label, argument);
  }
}
