package ndprove.search.refute;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.Binder;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Quoter;
import ndprove.kernel.Term;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** Looks for a smallest counterexample to a statement. */
public final class Refuter {
  /** A budget that the user does not notice. */
  public static final long MOMENT = 150_000;

  /** A budget of a few seconds. */
  public static final long THOROUGH = 12_000_000;

  private Refuter() {}

  /**
   * Tests the goal for all values of the context's variables and of its own leading arguments. The
   * result depends on nothing but the arguments of this call.
   *
   * @param context the variables that the goal may mention, each after those its type mentions
   * @param steps how many steps of evaluation the search may take
   * @throws ndprove.kernel.Interrupted if the thread is interrupted
   */
  public static Refutation refute(List<Variable> context, Value goal, long steps) {
    return new CounterexampleSearch(closed(context, goal), context, steps).run();
  }

  private static Value closed(List<Variable> context, Value goal) {
    Quoter quoter = new Quoter();
    List<Term> domains = new ArrayList<>();
    for (Variable variable : context) {
      domains.add(quoter.quote(variable.type()));
      quoter.bind(variable);
    }
    Term statement = quoter.quote(goal);
    for (int index = context.size() - 1; index >= 0; index--) {
      Binder binder = new Binder(context.get(index).name(), false);
      statement = new Term.Pi(binder, domains.get(index), statement);
    }
    return Evaluator.evaluate(statement, Environment.EMPTY);
  }
}
