package ndprove.elab.variable;

import ndprove.elab.context.Context;
import ndprove.elab.core.Typed;
import ndprove.elab.state.Elaboration;
import ndprove.elab.unify.Blockers;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.tree.Declaration;

/**
 * The constant behind a name from a {@code variable} block. It is a function of the variables and
 * unknowns in the declared type, and last of the variable itself; only its type matters.
 */
public final class VariableSignature {
  private VariableSignature() {}

  public static void declare(
      Elaboration elaboration,
      Constant constant,
      Declaration.Generalisable variable,
      Context outer) {
    Generalised<Value> generalised =
        new VariableDiscovery(elaboration, outer)
            .runAndGeneralise(() -> elaboration.checkType(variable.type(), outer));
    Context inner = generalised.context();
    Value type = elaboration.checkType(variable.type(), inner);
    if (Blockers.hasUnsolved(type)) {
      elaboration.unify(generalised.result(), type, variable.type().span(), inner);
    }
    elaboration.solver().settle();
    Binder binder = new Binder(constant.name(), variable.visibility(), variable.irrelevant());
    elaboration
        .block()
        .abbreviate(
            constant,
            inner.bind("_", binder, new Variable(binder.name(), type)),
            new Typed(Universes.ZERO, Universes.LEVEL.value()));
  }
}
