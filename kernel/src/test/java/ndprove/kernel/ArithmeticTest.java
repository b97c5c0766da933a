package ndprove.kernel;

import static ndprove.kernel.Core.BOTTOM;
import static ndprove.kernel.Core.EMPTY;
import static ndprove.kernel.Core.FALSE;
import static ndprove.kernel.Core.NAT;
import static ndprove.kernel.Core.NUMBER;
import static ndprove.kernel.Core.TRUE;
import static ndprove.kernel.Core.TRUTH;
import static ndprove.kernel.Core.ZERO;
import static ndprove.kernel.Core.at;
import static ndprove.kernel.Core.byComputation;
import static ndprove.kernel.Core.call;
import static ndprove.kernel.Core.function;
import static ndprove.kernel.Core.leaf;
import static ndprove.kernel.Core.literal;
import static ndprove.kernel.Core.pi;
import static ndprove.kernel.Core.postulate;
import static ndprove.kernel.Core.refuses;
import static ndprove.kernel.Core.split;
import static ndprove.kernel.Core.suc;
import static ndprove.kernel.Core.take;
import static ndprove.kernel.Core.value;
import static ndprove.kernel.Refusal.Reason.BUILTIN;
import static ndprove.kernel.Refusal.Reason.TYPE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
  private static final Term BINARY = pi(NUMBER, NUMBER, NUMBER);

  private static Constant define(Operation operation) {
    return switch (operation) {
      case PLUS ->
          function(
              BINARY,
              self -> take(2, split(0, NAT, leaf(at(0)), leaf(suc(call(self, at(0), at(1)))))));
      case TIMES -> multiplication(accelerated(Operation.PLUS));
      case MINUS -> comparison(NUMBER, ZERO, ZERO, suc(at(0)));
      case EQUALS -> comparison(TRUTH, TRUE, FALSE, FALSE);
      case LESS -> comparison(TRUTH, FALSE, TRUE, FALSE);
      case COMPARE -> comparison(TRUTH, TRUE, TRUE, FALSE);
      case DIVIDE -> division(suc(at(4)), at(5));
      case MODULO -> division(ZERO, suc(at(5)));
    };
  }

  private static Constant multiplication(Constant plus) {
    return function(
        BINARY,
        self ->
            take(2, split(0, NAT, leaf(ZERO), leaf(call(plus, at(1), call(self, at(0), at(1)))))));
  }

  private static Constant comparison(
      Term result, Term bothZero, Term secondGreater, Term firstGreater) {
    return function(
        pi(NUMBER, NUMBER, result),
        self ->
            take(
                2,
                split(
                    0,
                    NAT,
                    split(1, NAT, leaf(bothZero), leaf(secondGreater)),
                    split(1, NAT, leaf(firstGreater), leaf(call(self, at(1), at(0)))))));
  }

  private static Constant division(Term afterRound, Term withinRound) {
    return function(
        pi(NUMBER, NUMBER, BINARY),
        self ->
            take(
                4,
                split(
                    2,
                    NAT,
                    leaf(at(3)),
                    split(
                        3,
                        NAT,
                        leaf(call(self, afterRound, at(3), at(0), at(3))),
                        leaf(call(self, withinRound, at(4), at(1), at(0)))))));
  }

  private static Constant accelerated(Operation operation) {
    return accelerated(operation, true);
  }

  private static Constant accelerated(Operation operation, boolean strict) {
    Constant function = define(operation);
    Kernel.accelerate(function, operation, strict);
    return function;
  }

  @Property(seed = "1", tries = 300)
  void bigIntegersAgreeWithTheClauses(
      @ForAll Operation operation,
      @ForAll boolean strict,
      @ForAll @IntRange(max = 12) int first,
      @ForAll @IntRange(max = 5) int second,
      @ForAll @IntRange(max = 20) int third,
      @ForAll @IntRange(max = 7) int fourth) {
    Term[] numbers =
        Stream.of(first, second, third, fourth)
            .limit(operation.arity())
            .map(number -> literal(BigInteger.valueOf(number)))
            .toArray(Term[]::new);
    Term type = operation.isTest() ? TRUTH : NUMBER;
    assertThat(
            byComputation(
                    type,
                    call(accelerated(operation, strict), numbers),
                    call(define(operation), numbers))
                .isAdmitted())
        .isTrue();
  }

  @Test
  void aFunctionIsAcceptedForItsOwnOperationOnly() {
    for (Operation defined : Operation.values()) {
      for (Operation claimed : Operation.values()) {
        if (claimed != defined && !(claimed == Operation.COMPARE && defined.isTest())) {
          refuses(BUILTIN, () -> Kernel.accelerate(define(defined), claimed, true));
        }
      }
    }
    refuses(BUILTIN, () -> Kernel.accelerate(postulate(BINARY), Operation.PLUS, true));
  }

  @Test
  void numbersDoNotWrapAround() {
    Term sum =
        call(
            accelerated(Operation.PLUS),
            literal(BigInteger.TWO.pow(64).subtract(BigInteger.ONE)),
            suc(ZERO));
    assertThat(byComputation(NUMBER, sum, literal(BigInteger.TWO.pow(64))).isAdmitted()).isTrue();
    refuses(TYPE, () -> byComputation(NUMBER, sum, ZERO));
  }

  @Test
  void numbersThatAreTakenInPiecesGiveTheSameResults() {
    BigInteger large = new BigInteger(1_500_000, new Random(1));
    BigInteger small = new BigInteger(900, new Random(2));
    Term product = call(accelerated(Operation.TIMES), literal(small), literal(large));
    assertThat(numberOf(product)).isEqualTo(large.multiply(small));
    Term limit = literal(small.subtract(BigInteger.ONE));
    Term[] division = {ZERO, limit, literal(large), limit};
    assertThat(numberOf(call(accelerated(Operation.DIVIDE), division)))
        .isEqualTo(large.divide(small));
    assertThat(numberOf(call(accelerated(Operation.MODULO), division))).isEqualTo(large.mod(small));
  }

  private static BigInteger numberOf(Term term) {
    return Naturals.numberOf(Evaluator.evaluate(term, Environment.EMPTY));
  }

  @Test
  void aLazyProductIsNotComputedForItsFirstSuccessor() {
    Constant plus = accelerated(Operation.PLUS, false);
    Constant times = multiplication(plus);
    Kernel.accelerate(times, Operation.TIMES, false);
    Constant isZero =
        function(pi(NUMBER, TRUTH), self -> take(1, split(0, NAT, leaf(TRUE), leaf(FALSE))));
    Term huge = literal(BigInteger.ONE.shiftLeft(1 << 25));
    assertThat(byComputation(TRUTH, call(isZero, call(times, huge, huge)), FALSE).isAdmitted())
        .isTrue();
  }

  @Test
  void aLazyOperationComputesNoneOfItsArguments() {
    Term huge = literal(BigInteger.ONE.shiftLeft(1 << 25));
    Term tooLarge = call(accelerated(Operation.TIMES), huge, huge);
    Term none = literal(BigInteger.ZERO);
    Term quotient = call(accelerated(Operation.DIVIDE, false), none, none, none, tooLarge);
    assertThat(byComputation(NUMBER, quotient, ZERO).isAdmitted()).isTrue();
  }

  @Test
  void aNumeralNeedsATypeOfNaturals() {
    refuses(
        BUILTIN, () -> value(BOTTOM, new Term.Literal(new Value.Natural(EMPTY, BigInteger.ZERO))));
    refuses(BUILTIN, () -> value(NUMBER, literal(BigInteger.valueOf(-1))));
  }

  // Long enough to be computed on scratch calls, and asked for twice.
  @Test
  void aLongComputationGivesItsOwnAnswer() {
    Constant less = define(Operation.LESS);
    Term large = literal(BigInteger.valueOf(60_000));
    assertThat(byComputation(TRUTH, call(less, large, suc(large)), TRUE).isAdmitted()).isTrue();
    assertThat(byComputation(TRUTH, call(less, large, large), FALSE).isAdmitted()).isTrue();
    refuses(TYPE, () -> byComputation(TRUTH, call(less, large, large), TRUE));
  }
}
