package ndprove.kernel;

/**
 * Lets a long closed computation run in little memory. A glued call keeps its arguments, and with
 * them all that was computed from them; a scratch call lets go of them when it unfolds. Scratch
 * calls are private to one computation, whose result is kept only if it has no parts.
 */
final class Scratch {
  /** The result of a scratch call until it has one. */
  static final Value MARK = new Variable("scratch", null);

  private static final long STEPS_BEFORE = 20_000;

  private Scratch() {}

  /** Starts the call in the ordinary way, and again on scratch calls if it turns out to be long. */
  static Value whnf(Global call) {
    Reduction brief = new Reduction(STEPS_BEFORE);
    Value unfinished = brief.force(call, false);
    if (!brief.isExhausted()) {
      return unfinished;
    }
    Value folded = call.spine().length == 0 ? Reduction.unfoldOnce(call) : call;
    Term term = folded != null && headsForAtom(unfinished) ? ClosedCalls.termOf(folded) : null;
    if (term != null) {
      Value result = new Reduction().force(Evaluator.evaluate(term, Value.NONE, 0, MARK), true);
      if (result instanceof Value.Natural
          || (result instanceof Global atom && atom.spine().length == 0)) {
        call.result = result;
      }
    }
    return new Reduction().force(call, false);
  }

  private static boolean headsForAtom(Value unfinished) {
    if (unfinished instanceof Global call && call.constant().isArithmetic()) {
      return true;
    }
    Value type = Types.of(unfinished);
    if (type == null
        || !(Evaluator.whnf(type) instanceof Global head
            && head.constant().definition() instanceof Definition.Data data)) {
      return false;
    }
    for (Constant constructor : data.constructors()) {
      if (constructor.asConstructor().fields() > 0) {
        return false;
      }
    }
    return data.parameters() == 0;
  }

  /** Drops the arguments of a scratch call that has unfolded, and will never be applied. */
  static void release(Global call) {
    Value[] arguments = call.spine();
    for (int index = 0; index < arguments.length; index++) {
      arguments[index] = MARK;
    }
  }
}
