package ndprove.search.refute;

import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** Values that are computed all the way down, as the arguments of a made-up function must be. */
final class Ground {
  private Ground() {}

  /** The value as constructors, numerals and elements of type variables. */
  static Value key(Machine machine, Value value) {
    machine.step();
    Value head = machine.whnf(value);
    Unknown unknown = machine.unknownOf(head);
    if (head instanceof Value.Natural || (unknown != null && unknown.elementOf != null)) {
      return head;
    }
    if (!(head instanceof Global global && global.isConstructed())) {
      throw Stop.undecided("a function argument is applied to something other than data", null);
    }
    Value[] arguments = global.arguments().clone();
    int parameters = global.constant().asConstructor().parameters();
    for (int index = parameters; index < arguments.length; index++) {
      arguments[index] = key(machine, arguments[index]);
    }
    return new Global(global.constant(), arguments);
  }

  /** Whether two keys of one type are equal. */
  static boolean same(Machine machine, Value left, Value right) {
    if (left instanceof Variable || right instanceof Variable) {
      return left == right;
    }
    machine.step();
    if (left instanceof Value.Natural one && right instanceof Value.Natural other) {
      return one.number().equals(other.number());
    }
    Global one = (Global) Naturals.expose(left);
    Global other = (Global) Naturals.expose(right);
    if (one.constant() != other.constant()) {
      return false;
    }
    int parameters = one.constant().asConstructor().parameters();
    for (int index = parameters; index < one.arguments().length; index++) {
      if (!same(machine, one.arguments()[index], other.arguments()[index])) {
        return false;
      }
    }
    return true;
  }
}
