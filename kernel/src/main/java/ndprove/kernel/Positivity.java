package ndprove.kernel;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Strict positivity. A type that is being defined may occur in a field as the result of its arrows,
 * or as an argument that an earlier data type or function itself uses only in these ways.
 */
final class Positivity {
  private record Position(Constant constant, int argument) {}

  // Every answer is a conjunction, so a position that is met again may be assumed to be positive.
  private final Set<Position> visited = new HashSet<>();

  private Positivity() {}

  /** Checks the constructors of one of the data types that are defined together. */
  static void check(Constant type, Set<Constant> group) {
    Predicate<Value> defined =
        part -> part instanceof Global global && group.contains(global.constant());
    Definition.Data data = type.asData();
    for (Constant constructor : data.constructors()) {
      Value offender = new Positivity().offenderIn(constructor.type(), data.parameters(), defined);
      if (offender != null) {
        throw new Refusal(
            Refusal.Reason.POSITIVITY,
            type + " is not strictly positive in the type of " + constructor,
            List.of(offender),
            constructor);
      }
    }
  }

  /** The first field or result of a constructor's type in which {@code sought} is misplaced. */
  private @Nullable Value offenderIn(Value type, int parameters, Predicate<Value> sought) {
    Value rest = Evaluator.whnf(type);
    while (rest instanceof Value.Pi pi) {
      if (!isPositive(pi.domain(), sought)) {
        return pi.domain();
      }
      rest = Evaluator.whnf(pi.instantiate(pi.fresh()));
    }
    Value[] arguments = ((Global) rest).spine();
    Value[] indices = Arrays.copyOfRange(arguments, parameters, arguments.length);
    return Occurrences.any(indices, sought) ? rest : null;
  }

  private boolean isPositive(Value value, Predicate<Value> sought) {
    if (!Occurrences.any(value, sought)) {
      return true;
    }
    Value head = Evaluator.whnf(value);
    if (head instanceof Value.Pi pi) {
      return isAbsent(pi.domain(), sought) && isPositive(pi.instantiate(pi.fresh()), sought);
    }
    if (Conversion.isFunction(head)) {
      return isPositive(Evaluator.apply(head, new Variable("x", null)), sought);
    }
    if (head instanceof Value.Applied applied && applied.head() instanceof Variable) {
      return !Occurrences.any(applied.spine(), sought);
    }
    if (head instanceof Global global) {
      Value[] arguments = global.spine();
      for (int index = 0; index < arguments.length; index++) {
        if (!isAbsent(arguments[index], sought)
            && (sought.test(global)
                || !usesPositively(global.constant(), index)
                || !isPositive(arguments[index], sought))) {
          return false;
        }
      }
      return true;
    }
    return head instanceof Variable || !Occurrences.any(head, sought);
  }

  private static boolean isAbsent(Value value, Predicate<Value> sought) {
    return !Occurrences.any(value, sought) || !Occurrences.any(Evaluator.whnf(value), sought);
  }

  private boolean usesPositively(Constant constant, int argument) {
    if (!visited.add(new Position(constant, argument))) {
      return true;
    }
    if (constant.definition() instanceof Definition.Function function) {
      return ArgumentUse.holdsAtEveryLeaf(
          function.tree(), argument, (probe, body) -> isPositive(body, part -> part == probe));
    }
    Variable probe = new Variable("probe", null);
    if (!(constant.definition() instanceof Definition.Data data) || argument >= data.parameters()) {
      return false;
    }
    Value[] parameters = new Value[data.parameters()];
    for (int index = 0; index < parameters.length; index++) {
      parameters[index] = index == argument ? probe : new Variable("other", null);
    }
    Predicate<Value> sought = part -> part == probe;
    Value indices = Objects.requireNonNull(Types.applied(constant.type(), parameters));
    while (Evaluator.whnf(indices) instanceof Value.Pi index) {
      if (Occurrences.any(index.domain(), sought)) {
        return false;
      }
      indices = index.instantiate(index.fresh());
    }
    for (Constant constructor : data.constructors()) {
      Value fields = Objects.requireNonNull(Types.applied(constructor.type(), parameters));
      if (offenderIn(fields, data.parameters(), sought) != null) {
        return false;
      }
    }
    return true;
  }
}
