package ndprove.session.inspect;

import java.math.BigInteger;
import ndprove.elab.match.Closing;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** Computes a value all the way down, but no more of it than is going to be shown. */
public final class NormalForm {
  private int budget;

  private NormalForm(int budget) {
    this.budget = budget;
  }

  /** Beyond what a printer shows of {@code subterms} subterms, the value is left as it is. */
  public static Value of(Value value, int subterms) {
    // The implicit arguments, which are not shown, count here too.
    return new NormalForm(8 * subterms).normalise(value);
  }

  private Value normalise(Value value) {
    if (budget-- < 0) {
      return value;
    }
    Value head = Evaluator.whnf(value);
    if (head instanceof Global global) {
      if (global.isConstructed() && Naturals.hasShape(global.constant().asConstructor().type())) {
        BigInteger number = Naturals.numberOf(global);
        if (number != null) {
          return new Value.Natural(global.constant().asConstructor().type(), number);
        }
      }
      return new Global(global.constant(), normalise(global.arguments()));
    }
    if (head instanceof Value.Applied applied) {
      return new Value.Applied(applied.head(), normalise(applied.arguments()));
    }
    if (head instanceof Value.Lambda lambda) {
      Variable variable = new Variable(lambda.binder().name(), Universes.SET);
      return Closing.lambda(lambda.binder(), variable, normalise(lambda.instantiate(variable)));
    }
    if (head instanceof Value.Pi pi) {
      Variable variable = new Variable(pi.binder().name(), normalise(pi.domain()));
      return Closing.pi(pi.binder(), variable, normalise(pi.instantiate(variable)));
    }
    return head;
  }

  private Value[] normalise(Value[] values) {
    Value[] results = new Value[values.length];
    for (int index = 0; index < values.length; index++) {
      results[index] = normalise(values[index]);
    }
    return results;
  }
}
