package ndprove.curry.translate.rewrite;

import java.util.List;
import java.util.Map;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatOperation.Role;
import ndprove.curry.core.FlatOperation.Typing;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** Turns {@code fix (\f x -> …)} into the recursive function that it stands for. */
final class FixedPoints {
  private FixedPoints() {}

  /** The function, on which the call's further arguments are still to be used; or null. */
  static @Nullable Lambda step(Call call) {
    if (!call.operation().name().equals(Name.FIX)
        || call.arguments().isEmpty()
        || !(call.arguments().get(0) instanceof Lambda step)) {
      return null;
    }
    while (step.body() instanceof Lambda inner) {
      step = new Lambda(Lists.joined(step.parameters(), inner.parameters()), inner.body());
    }
    return step.parameters().size() > 1 ? step : null;
  }

  /** The least fixed point of the step, as a function value. */
  static FlatTerm solve(Lambda step) {
    Variable itself = step.parameters().get(0);
    List<Variable> outer = FlatTerms.freeVariables(step);
    List<Variable> own = Lists.drop(step.parameters(), 1);
    List<Variable> all = Lists.joined(outer, own);
    FlatOperation loop =
        new FlatOperation(
            Name.of("", "fix " + itself.name()),
            Span.NOWHERE,
            Role.ORDINARY,
            Typing.DERIVED,
            Lists.map(all, Variable::copy),
            step.body().type());
    FlatTerm function = FlatTerms.copy(new Lambda(own, loop.call(all)));
    Simplifier.define(loop, all, FlatTerms.substitute(step.body(), Map.of(itself, function)));
    return function;
  }
}
