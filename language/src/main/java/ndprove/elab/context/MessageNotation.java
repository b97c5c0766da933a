package ndprove.elab.context;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import ndprove.syntax.tree.Expression;

/** A notation other than Agda's for the terms in messages, as a prompt may have for its goals. */
public final class MessageNotation {
  // Messages are made all over the elaborator and the steps, from contexts that files share.
  private static final ThreadLocal<Function<Context, UnaryOperator<Expression>>> CURRENT =
      ThreadLocal.withInitial(() -> context -> UnaryOperator.identity());

  private MessageNotation() {}

  /** The messages that the work makes on this thread have the notation. */
  public static void use(Function<Context, UnaryOperator<Expression>> notation, Runnable work) {
    Function<Context, UnaryOperator<Expression>> outer = CURRENT.get();
    CURRENT.set(notation);
    try {
      work.run();
    } finally {
      CURRENT.set(outer);
    }
  }

  static UnaryOperator<Expression> in(Context context) {
    return CURRENT.get().apply(context);
  }
}
