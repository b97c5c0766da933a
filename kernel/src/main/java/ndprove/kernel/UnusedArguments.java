package ndprove.kernel;

/**
 * An argument is unused if no result of the function mentions it, nothing but an absurd pattern
 * matches it, and no later type depends on it. Stuck calls that differ only there are equal, as
 * they give the same result as soon as they give any.
 */
public final class UnusedArguments {
  private UnusedArguments() {}

  public static boolean include(Constant constant, int argument) {
    if (!(constant.definition() instanceof Definition.Function function)) {
      return false;
    }
    Value rest = constant.type();
    Variable last = null;
    for (int index = 0; index <= argument; index++) {
      if (!(Evaluator.whnf(rest) instanceof Value.Pi pi)) {
        return false;
      }
      last = pi.fresh();
      rest = pi.instantiate(last);
    }
    return last != null
        && !Occurrences.mentions(rest, last)
        && ArgumentUse.holdsAtEveryLeaf(
            function.tree(), argument, (probe, body) -> !Occurrences.mentions(body, probe));
  }
}
