package ndprove.elab.variable;

import java.util.function.Function;
import ndprove.elab.context.Context;
import ndprove.elab.state.Elaboration;
import ndprove.kernel.Value;
import ndprove.syntax.tree.Expression;

/**
 * Checks a signature or telescope, with an implicit parameter before it for each declared variable
 * that it uses. The types of those variables are only known once the text has been checked, so a
 * text that uses any is checked twice: first with unknowns for them, and then with parameters.
 *
 * @param context the outer context and then the new parameters
 * @param result what the check gave in that context
 */
public record Generalised<T>(Context context, T result) {
  /** The function type over the variables that the written type uses. */
  public static Value ofType(Elaboration elaboration, Expression type, Context outer) {
    Generalised<Value> checked =
        of(elaboration, outer, inner -> elaboration.checkType(type, inner));
    return checked.context().closeFrom(outer.size(), checked.result());
  }

  /** {@code check} may run more than once, so it must not bind a name in the scope. */
  public static <T> Generalised<T> of(
      Elaboration elaboration, Context outer, Function<Context, T> check) {
    Context context = outer;
    while (true) {
      VariableDiscovery discovery = new VariableDiscovery(elaboration, context);
      Context around = context;
      T result = discovery.run(() -> check.apply(around));
      if (result != null) {
        return new Generalised<>(context, result);
      }
      context = discovery.generalise(null).context();
    }
  }
}
