package ndprove.search.testing;

import java.util.Objects;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Value;

/** Values that are computed all the way down, as the arguments of a made-up function must be. */
public final class GroundValues {
  /** 2⁶⁴ divided by the golden ratio: multiplying by it spreads the low bits over the high ones. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** Brings the well-mixed high bits of a fingerprint back down. */
  private static final int ROTATION = 23;

  private GroundValues() {}

  /** The value as constructors, numerals and elements of type variables. */
  public static Value key(LazyEvaluator evaluator, Value value) {
    evaluator.step();
    Value head = evaluator.whnf(value);

    if (head instanceof Value.Natural || evaluator.isElement(head)) {
      return head;
    }
    if (!(head instanceof Global global && global.isConstructed())) {
      throw TrialEnd.undecided("a function argument is applied to something other than data", null);
    }
    Value[] arguments = new Value[global.argumentCount()];
    int parameters = global.constant().asConstructor().parameters();
    boolean changed = false;
    for (int index = 0; index < arguments.length; index++) {
      Value argument = global.argument(index);
      arguments[index] = index < parameters ? argument : key(evaluator, argument);
      changed |= arguments[index] != argument;
    }
    return changed ? Evaluator.apply(global.constant().value(), arguments) : global;
  }

  /** Whether two values of one type are equal. They are computed up to their first difference. */
  public static boolean same(LazyEvaluator evaluator, Value first, Value second) {
    if (first == second) {
      return true;
    }
    Value left = evaluator.whnf(first);
    Value right = evaluator.whnf(second);
    if (evaluator.isElement(left) && evaluator.isElement(right)) {
      return left == right;
    }
    evaluator.step();
    if (left instanceof Value.Natural one && right instanceof Value.Natural other) {
      return one.number().equals(other.number());
    }
    Global one = evaluator.constructed(left);
    Global other = evaluator.constructed(right);
    if (one.constant() != other.constant()) {
      return false;
    }
    int parameters = one.constant().asConstructor().parameters();
    for (int index = parameters; index < one.argumentCount(); index++) {
      if (!one.constant().ignores(index)
          && !same(evaluator, one.argument(index), other.argument(index))) {
        return false;
      }
    }
    return true;
  }

  /** A number that is the same for equal keys, and almost never for others. */
  static long fingerprint(LazyEvaluator evaluator, Value key) {
    LogicVariable element = evaluator.unknownOf(key);
    if (element != null) {
      return ~Objects.requireNonNull(element.elementOf).elements.indexOf(element) * MIXER;
    }
    if (key instanceof Value.Natural) {
      evaluator.step();
    }
    Global constructed = (Global) Naturals.expose(key);
    Definition.Constructor constructor = constructed.constant().asConstructor();
    long code = constructor.index() + 1L;
    for (int index = constructor.parameters(); index < constructed.argumentCount(); index++) {
      code =
          Long.rotateLeft(code * MIXER, ROTATION)
              + fingerprint(evaluator, constructed.argument(index));
    }
    return code * MIXER;
  }
}
