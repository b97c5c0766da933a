package ndprove.elab;

import java.util.function.Supplier;
import ndprove.elab.context.Context;
import ndprove.elab.state.Watch;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;

/** A watch that also takes the notes which an editor needs. */
public interface Observer extends Watch {
  /** A name is used in a term. */
  void used(Expression.Name name, Context context);

  /**
   * Everything before this declaration is with the kernel.
   *
   * @param soFar valid during this call; its lists go on growing afterwards
   */
  void reached(Span declaration, Supplier<Outcome> soFar);
}
