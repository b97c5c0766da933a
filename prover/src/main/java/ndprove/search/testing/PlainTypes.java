package ndprove.search.testing;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.FoldedEquality;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.reduction.ConstructorType;

/**
 * Tells data from propositions. A plain type has values that can be made up at any time without a
 * condition to meet, so its unknowns wait until they are needed. Any other type is a filter, and
 * the sooner it is applied the better.
 */
final class PlainTypes {
  // Beyond this, a type that nests ever more deeply is taken to go on as it began.
  private static final int DEEPEST = 8;

  private final LazyEvaluator evaluator;
  private final List<Global> enclosing = new ArrayList<>();

  private PlainTypes(LazyEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  static boolean holds(LazyEvaluator evaluator, Value type) {
    return new PlainTypes(evaluator).test(type);
  }

  static boolean isDependent(Value.Pi pi) {
    Variable bound = pi.fresh();
    return Occurrences.mentions(pi.instantiate(bound), bound);
  }

  static boolean isIndexed(Global type) {
    return type.argumentCount() > type.constant().asData().parameters();
  }

  private boolean test(Value type) {
    Value head;
    try {
      head = evaluator.whnf(type);
    } catch (TrialEnd stop) {
      if (stop.isAimed()) {
        throw stop;
      }
      return false;
    }
    if (head instanceof Value.Pi pi) {
      return !isDependent(pi) && test(pi.instantiate(pi.fresh()));
    }
    if (head instanceof Global global
        && global.constant().definition() instanceof Definition.Data data) {
      return !isIndexed(global) && !data.constructors().isEmpty() && testFields(global, data);
    }
    return evaluator.unknownOf(head) != null || head instanceof Value.Sort;
  }

  private boolean testFields(Global type, Definition.Data data) {
    for (Global outer : enclosing) {
      if (enclosing.size() > DEEPEST || FoldedEquality.holds(outer, type)) {
        return true;
      }
    }
    evaluator.step();
    enclosing.add(type);
    for (Constant constructor : data.constructors()) {
      for (Variable field : ConstructorType.of(constructor, type).fields()) {
        if (!test(field.type())) {
          return false;
        }
      }
    }
    enclosing.remove(enclosing.size() - 1);
    return true;
  }
}
