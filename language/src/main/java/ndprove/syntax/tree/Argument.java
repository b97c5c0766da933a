package ndprove.syntax.tree;

import ndprove.kernel.Visibility;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code e}, <code>{e}</code>, {@code ⦃ e ⦄} or <code>{name = e}</code>. The span takes in the
 * braces or parentheses around the expression.
 */
public record Argument(
    Span span, Expression expression, Visibility visibility, @Nullable String name) {
  public static Argument explicit(Expression expression) {
    return new Argument(expression.span(), expression, Visibility.EXPLICIT, null);
  }

  public boolean hidden() {
    return visibility.isHidden();
  }

  /** Whether this is a name with nothing around it, which alone can be part of an operator. */
  public boolean isBareName() {
    return !hidden()
        && expression instanceof Expression.Name
        && span.start() == expression.span().start();
  }
}
