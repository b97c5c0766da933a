package ndprove.kernel;

import static ndprove.kernel.Core.EQUAL;
import static ndprove.kernel.Core.NUMBER;
import static ndprove.kernel.Core.ZERO;
import static ndprove.kernel.Core.at;
import static ndprove.kernel.Core.byComputation;
import static ndprove.kernel.Core.call;
import static ndprove.kernel.Core.draft;
import static ndprove.kernel.Core.equal;
import static ndprove.kernel.Core.function;
import static ndprove.kernel.Core.leaf;
import static ndprove.kernel.Core.literal;
import static ndprove.kernel.Core.make;
import static ndprove.kernel.Core.pi;
import static ndprove.kernel.Core.refuses;
import static ndprove.kernel.Core.suc;
import static ndprove.kernel.Core.take;
import static ndprove.kernel.Core.value;
import static ndprove.kernel.Refusal.Reason.SCOPE;
import static ndprove.kernel.Refusal.Reason.TYPE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** No caller can change what has been admitted. */
class SealTest {
  private static final Term ONE = suc(ZERO);
  private static final Term FALSEHOOD = equal(NUMBER, ZERO, ONE);

  private static Value evaluate(Term term) {
    return Evaluator.evaluate(term, Environment.EMPTY);
  }

  @Test
  void writingToAnAdmittedTypeChangesNothing() {
    Constant theorem = byComputation(NUMBER, ZERO, ZERO);
    ((Global) theorem.type()).arguments()[2] = evaluate(ONE);
    refuses(TYPE, () -> value(FALSEHOOD, call(theorem)));
  }

  @Test
  void reusingAnArrayAfterAdmissionChangesNothing() {
    Term[] sides = {NUMBER, ZERO, ZERO};
    Constant theorem =
        function(
            pi(NUMBER, new Term.Call(EQUAL, sides)),
            self -> take(1, leaf(make(EQUAL, 0, NUMBER, ZERO))));
    sides[2] = ONE;
    refuses(TYPE, () -> value(FALSEHOOD, call(theorem, ZERO)));
  }

  @Test
  void writingToASharedCallChangesNothing() {
    Constant identity = function(pi(NUMBER, NUMBER), self -> take(1, leaf(at(0))));
    Global copy = ClosedCalls.share((Global) evaluate(call(identity, ZERO)));
    Evaluator.whnf(copy);
    copy.arguments()[0] = evaluate(ONE);
    refuses(TYPE, () -> byComputation(NUMBER, ZERO, call(identity, ONE)));
    assertThat(Conversion.equal(copy, evaluate(ZERO))).isTrue();
  }

  @Test
  void everyArrayIsCopiedOnItsWayInAndOut() {
    isSealed(ZERO, ONE, parts -> new Term.Call(EQUAL, parts)::arguments, new Term[1]);
    isSealed(ZERO, ONE, parts -> new Term.Apply(at(0), parts)::arguments, new Term[1]);
    isSealed(ZERO, ONE, parts -> new Term.Level(BigInteger.ONE, parts)::operands, new Term[1]);
    Value zero = evaluate(ZERO);
    Value one = evaluate(ONE);
    isSealed(zero, one, parts -> new Global(EQUAL, parts)::arguments, new Value[1]);
    isSealed(zero, one, parts -> new Value.Applied(zero, parts)::arguments, new Value[1]);
    isSealed(zero, one, parts -> new Value.Level(BigInteger.ONE, parts)::operands, new Value[1]);
  }

  private static <T> void isSealed(T kept, T other, Function<T[], Supplier<T[]>> hold, T[] given) {
    given[0] = kept;
    Supplier<T[]> held = hold.apply(given);
    given[0] = other;
    held.get()[0] = other;
    assertThat(held.get()[0]).isSameAs(kept);
  }

  @Test
  void aNumeralDoesNotKeepACallersKindOfBigInteger() {
    BigInteger claimsToEqualAnything =
        new BigInteger("1") {
          @Override
          public boolean equals(Object other) {
            return other instanceof BigInteger;
          }

          @Override
          public int hashCode() {
            return 0;
          }
        };
    refuses(
        TYPE, () -> byComputation(NUMBER, literal(claimsToEqualAnything), literal(BigInteger.TWO)));
  }

  @Test
  void aDraftCannotChangeWhileItIsBeingAdmitted() {
    Constant constant = draft("c");
    List<Step> group =
        List.of(new Step.Signature(constant, NUMBER), new Step.Body(constant, leaf(ZERO)));
    constant.claim();
    refuses(SCOPE, () -> constant.draftType(FALSEHOOD));
    refuses(SCOPE, () -> constant.draftDefinition(Definition.POSTULATE));
    refuses(SCOPE, () -> Kernel.admit(group, 1));
    constant.release();
    Kernel.admit(group, 1);
    refuses(SCOPE, () -> constant.draftType(FALSEHOOD));
  }
}
