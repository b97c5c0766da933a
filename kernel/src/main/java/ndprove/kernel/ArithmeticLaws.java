package ndprove.kernel;

import java.util.List;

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

  static Arithmetic check(Constant function, Operation operation, boolean strict) {
    Constant naturals = naturalsOf(function, operation);
    ArithmeticLaws laws = new ArithmeticLaws(function, naturals);
    if (!laws.hold(operation)) {
      throw new Refusal(
          Refusal.Reason.BUILTIN, "the clauses of " + function + " do not define this operation");
    }
    List<Value> answers =
        operation.isTest() ? List.of(laws.less(), laws.equal(), laws.greater()) : List.of();
    return new Arithmetic(operation, strict, naturals, answers);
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
                && truth.spine().length == 0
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
      case MINUS -> compares(zero, zero, next(first));
      case EQUALS -> compares(greater(), equal(), greater());
      case LESS -> compares(less(), greater(), greater());
      case COMPARE -> compares(less(), equal(), greater());
      case DIVIDE, MODULO -> divides(operation == Operation.DIVIDE);
    };
  }

  private Value less() {
    return Evaluator.whnf(call(zero, next(zero)));
  }

  private Value equal() {
    return Evaluator.whnf(call(zero, zero));
  }

  private Value greater() {
    return Evaluator.whnf(call(next(zero), zero));
  }

  private boolean compares(Value secondGreater, Value bothZero, Value firstGreater) {
    return Conversion.equal(call(zero, next(second)), secondGreater)
        && Conversion.equal(call(zero, zero), bothZero)
        && Conversion.equal(call(next(first), zero), firstGreater)
        && Conversion.equal(call(next(first), next(second)), call(first, second));
  }

  private boolean adds(boolean flipped) {
    return Conversion.equal(ordered(flipped, zero, second), second)
        && Conversion.equal(
            ordered(flipped, next(first), second), next(ordered(flipped, first, second)));
  }

  private boolean multiplies(boolean flipped) {
    if (!Conversion.equal(ordered(flipped, zero, second), zero)
        || !(Evaluator.whnf(ordered(flipped, next(first), second)) instanceof Global sum)
        || sum.spine().length != 2) {
      return false;
    }
    Value rest = ordered(flipped, first, second);
    return sum.constant().operation() == Operation.PLUS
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
