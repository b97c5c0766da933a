package ndprove.syntax.parse;

import java.util.List;
import ndprove.syntax.token.Token;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** {@code pattern ← subject}, as in a {@code with} or a {@code do}. */
record LeftArrow(Expression pattern, Expression subject) {
  /**
   * The two sides of an expression that starts at {@code first}, or null if it has no such arrow.
   * The arrow is not reserved, so it has been read as one of the items.
   */
  static @Nullable LeftArrow in(Expression written, Token first) {
    if (written instanceof Expression.Sequence sequence
        && sequence.span().start() == first.start()) {
      List<Argument> items = sequence.items();
      for (int index = 1; index + 1 < items.size(); index++) {
        if (isArrow(items.get(index))) {
          return new LeftArrow(
              ExpressionParser.juxtapose(items.subList(0, index)),
              ExpressionParser.juxtapose(items.subList(index + 1, items.size())));
        }
      }
    }
    return null;
  }

  private static boolean isArrow(Argument item) {
    return item.isBareName()
        && item.expression() instanceof Expression.Name name
        && (name.text().equals("←") || name.text().equals("<-"));
  }

  boolean isAbsurd() {
    return isAbsurd(pattern);
  }

  private static boolean isAbsurd(Expression pattern) {
    return pattern instanceof Expression.Absurd
        || (pattern instanceof Expression.As as && isAbsurd(as.pattern()))
        || (pattern instanceof Expression.Sequence sequence
            && sequence.items().stream().anyMatch(item -> isAbsurd(item.expression())));
  }
}
