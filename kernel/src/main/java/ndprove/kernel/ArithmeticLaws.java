package ndprove.kernel;

/** Checks that a function satisfies, by computation, equations that define an operation. */
final class ArithmeticLaws {
  private final Constant function;
  private final Constant naturals;
  private final Value zero;
  private final Variable first;
  private final Variable second;

  private ArithmeticLaws(Constant function, Constant naturals) {
    this.function = function;
    this.naturals = naturals;
    this.zero = Naturals.zero(naturals).value();
    this.first = new Variable("m", naturals.value());
    this.second = new Variable("n", naturals.value());
  }

  static Arithmetic check(Constant function, Operation operation) {
    Constant naturals = naturalsOf(function, operation);
    ArithmeticLaws laws = new ArithmeticLaws(function, naturals);
    if (!laws.hold(operation)) {
      throw new Refusal(
          Refusal.Reason.BUILTIN, "the clauses of " + function + " do not define this operation");
    }
    if (!operation.isTest()) {
      return new Arithmetic(operation, naturals, laws.zero, laws.zero);
    }
    return new Arithmetic(
        operation, naturals, Evaluator.whnf(laws.yes(operation)), Evaluator.whnf(laws.no()));
  }

  private static Constant naturalsOf(Constant function, Operation operation) {
    Refusal wrongType =
        new Refusal(Refusal.Reason.BUILTIN, function + " does not have this operation's type");
    if (!(function.definition() instanceof Definition.Function)
        || !(Evaluator.whnf(function.type()) instanceof Value.Pi outermost)
        || !(Evaluator.whnf(outermost.domain()) instanceof Global naturals)
        || !Naturals.hasShape(naturals.constant())) {
      throw wrongType;
    }
    Value type = function.type();
    for (int index = 0; index < operation.arity(); index++) {
      if (!(Evaluator.whnf(type) instanceof Value.Pi pi)
          || !Conversion.equal(pi.domain(), naturals)) {
        throw wrongType;
      }
      type = pi.instantiate(pi.fresh());
    }
    boolean fits =
        operation.isTest()
            ? Evaluator.whnf(type) instanceof Global truth
                && truth.arguments().length == 0
                && truth.constant().definition() instanceof Definition.Data
            : Conversion.equal(type, naturals);
    if (!fits) {
      throw wrongType;
    }
    return naturals.constant();
  }

  private boolean hold(Operation operation) {
    return switch (operation) {
      case PLUS -> adds(false) || adds(true);
      case TIMES -> multiplies(false) || multiplies(true);
      case MINUS -> compares(zero, zero, next(first)) && ignoresCommonSuccessor();
      case EQUALS -> compares(yes(operation), no(), no()) && ignoresCommonSuccessor();
      case LESS -> compares(no(), yes(operation), no()) && ignoresCommonSuccessor();
      case DIVIDE, MODULO -> divides(operation == Operation.DIVIDE);
    };
  }

  private Value yes(Operation operation) {
    return call(zero, operation == Operation.LESS ? next(zero) : zero);
  }

  private Value no() {
    return call(next(zero), zero);
  }

  private boolean compares(Value bothZero, Value secondGreater, Value firstGreater) {
    return Conversion.equal(call(zero, zero), bothZero)
        && Conversion.equal(call(zero, next(second)), secondGreater)
        && Conversion.equal(call(next(first), zero), firstGreater);
  }

  private boolean ignoresCommonSuccessor() {
    return Conversion.equal(call(next(first), next(second)), call(first, second));
  }

  private boolean adds(boolean flipped) {
    return Conversion.equal(ordered(flipped, zero, second), second)
        && Conversion.equal(
            ordered(flipped, next(first), second), next(ordered(flipped, first, second)));
  }

  private boolean multiplies(boolean flipped) {
    if (!Conversion.equal(ordered(flipped, zero, second), zero)
        || !(Evaluator.whnf(ordered(flipped, next(first), second)) instanceof Global sum)
        || sum.arguments().length != 2) {
      return false;
    }
    Arithmetic addition = sum.constant().arithmetic();
    Value rest = ordered(flipped, first, second);
    return addition != null
        && addition.operation() == Operation.PLUS
        && (Conversion.equal(sum, new Global(sum.constant(), new Value[] {second, rest}))
            || Conversion.equal(sum, new Global(sum.constant(), new Value[] {rest, second})));
  }

  private boolean divides(boolean quotient) {
    Value sofar = new Variable("k", naturals.value());
    Value countdown = new Variable("j", naturals.value());
    return Conversion.equal(call(sofar, first, zero, countdown), sofar)
        && Conversion.equal(
            call(sofar, first, next(second), zero),
            call(quotient ? next(sofar) : zero, first, second, first))
        && Conversion.equal(
            call(sofar, first, next(second), next(countdown)),
            call(quotient ? sofar : next(sofar), first, second, countdown));
  }

  private Value ordered(boolean flipped, Value recursive, Value other) {
    return flipped ? call(other, recursive) : call(recursive, other);
  }

  private Value call(Value... arguments) {
    return new Global(function, arguments);
  }

  private Value next(Value number) {
    return new Global(Naturals.successor(naturals), new Value[] {number});
  }
}
