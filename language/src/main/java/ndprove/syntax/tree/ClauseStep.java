package ndprove.syntax.tree;

import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** What stands between the patterns of a clause and its right side. There is one per scrutinee. */
public sealed interface ClauseStep {
  Span span();

  /** One equation of {@code rewrite e | e}. */
  record Rewrite(Span span, Expression equation) implements ClauseStep {}

  /** One binding of {@code with p ← e | p ← e in eq}. */
  record Invert(
      Span span, Expression pattern, Expression scrutinee, Expression.@Nullable Name equation)
      implements ClauseStep {}

  /** One scrutinee of {@code with e | e in eq}. These come last, and are abstracted together. */
  record With(Span span, Expression scrutinee, Expression.@Nullable Name equation)
      implements ClauseStep {
    /** A scrutinee or with-pattern with its braces, which make it a sequence of that one item. */
    public static Argument asArgument(Expression written) {
      return written instanceof Expression.Sequence braced && braced.items().size() == 1
          ? braced.items().get(0)
          : Argument.explicit(written);
    }
  }
}
