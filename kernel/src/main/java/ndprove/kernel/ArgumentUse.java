package ndprove.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Follows one argument of a function, as a probe variable, to every leaf of its case tree. */
final class ArgumentUse {
  private final Variable probe = new Variable("probe", null);
  private final BiPredicate<Variable, Value> test;

  private ArgumentUse(BiPredicate<Variable, Value> test) {
    this.test = test;
  }

  /** Whether no result depends on matching the argument, and each passes the test. */
  static boolean holdsAtEveryLeaf(CaseTree tree, int argument, BiPredicate<Variable, Value> test) {
    return new ArgumentUse(test).holds(tree, List.of(), argument);
  }

  /** {@code distance} counts the arguments that come before the probe; it is negative after it. */
  private boolean holds(CaseTree tree, List<Value> slots, int distance) {
    if (tree instanceof CaseTree.Introduce introduce) {
      List<Value> extended = withFresh(slots, introduce.count());
      if (distance >= 0 && distance < introduce.count()) {
        extended.set(slots.size() + distance, probe);
      }
      return holds(introduce.next(), extended, distance - introduce.count());
    }
    if (tree instanceof CaseTree.Split split) {
      List<Constant> constructors = split.type().asData().constructors();
      for (int index = 0; index < constructors.size(); index++) {
        CaseTree branch = split.branches().get(index);
        List<Value> extended = withFresh(slots, constructors.get(index).asConstructor().fields());
        if (!(branch instanceof CaseTree.Impossible)
            && (slots.get(split.slot()) == probe || !holds(branch, extended, distance))) {
          return false;
        }
      }
    } else if (tree instanceof CaseTree.Leaf leaf) {
      Value body = Evaluator.evaluate(leaf.body(), Environment.of(slots.toArray(Value.NONE)));
      // An argument past the clause's own goes to whatever its right-hand side is.
      for (int extra = 0; extra <= distance; extra++) {
        body = Evaluator.apply(body, extra == distance ? probe : new Variable("x", null));
      }
      return test.test(probe, body);
    }
    return true;
  }

  private static List<Value> withFresh(List<Value> slots, int count) {
    List<Value> extended = new ArrayList<>(slots);
    for (int index = 0; index < count; index++) {
      extended.add(new Variable("x", null));
    }
    return extended;
  }
}
