package ndprove.kernel;

import java.util.HashSet;
import java.util.Set;

/**
 * An argument is unused if nothing but an absurd pattern matches it, results only pass it on as an
 * unused argument, and only the types of unused arguments depend on it. Stuck calls that differ
 * only there are equal, as they give the same result as soon as they give any.
 */
public final class UnusedArguments {
  private record Position(Constant function, int argument) {}

  // One use anywhere fails the whole question, so what is still being asked may count as unused.
  private final Set<Position> asked = new HashSet<>();

  private UnusedArguments() {}

  public static boolean include(Constant constant, int argument) {
    return new UnusedArguments().isUnused(constant, argument);
  }

  private boolean isUnused(Constant constant, int argument) {
    return constant.definition() instanceof Definition.Function function
        && (!asked.add(new Position(constant, argument))
            || (ArgumentUse.holdsAtEveryLeaf(function.tree(), argument, this::onlyPassesOn)
                && isUnusedInType(constant, argument)));
  }

  private boolean isUnusedInType(Constant constant, int argument) {
    Value rest = constant.type();
    Variable probe = null;
    for (int index = 0; probe == null || Occurrences.mentions(rest, probe); index++) {
      if (!(Evaluator.whnf(rest) instanceof Value.Pi pi)
          || (probe != null
              && Occurrences.mentions(pi.domain(), probe)
              && !isUnused(constant, index))) {
        return false;
      }
      Variable bound = pi.fresh();
      probe = index == argument ? bound : probe;
      rest = pi.instantiate(bound);
    }
    return true;
  }

  private boolean onlyPassesOn(Variable probe, Value value) {
    if (!(value instanceof Global call)) {
      return !Occurrences.mentions(value, probe);
    }
    Interrupted.poll();
    for (int index = 0; index < call.spine().length; index++) {
      Value part = call.spine()[index];
      boolean harmless =
          part == probe ? isUnused(call.constant(), index) : onlyPassesOn(probe, part);
      if (!harmless) {
        return false;
      }
    }
    return true;
  }
}
