package ndprove.kernel;

import static ndprove.kernel.Core.BOOL;
import static ndprove.kernel.Core.EQUAL;
import static ndprove.kernel.Core.FALSE;
import static ndprove.kernel.Core.NAT;
import static ndprove.kernel.Core.NUMBER;
import static ndprove.kernel.Core.SET;
import static ndprove.kernel.Core.TRUE;
import static ndprove.kernel.Core.TRUTH;
import static ndprove.kernel.Core.ZERO;
import static ndprove.kernel.Core.at;
import static ndprove.kernel.Core.byComputation;
import static ndprove.kernel.Core.call;
import static ndprove.kernel.Core.draft;
import static ndprove.kernel.Core.equal;
import static ndprove.kernel.Core.function;
import static ndprove.kernel.Core.lambda;
import static ndprove.kernel.Core.leaf;
import static ndprove.kernel.Core.literal;
import static ndprove.kernel.Core.make;
import static ndprove.kernel.Core.pi;
import static ndprove.kernel.Core.postulate;
import static ndprove.kernel.Core.refuses;
import static ndprove.kernel.Core.split;
import static ndprove.kernel.Core.take;
import static ndprove.kernel.Refusal.Reason.TYPE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UnusedArgumentsTest {
  private static final Term STUCK = call(postulate(NUMBER));

  @Test
  void unusedArgumentsNeedNotHaveOneType() {
    Constant ignore =
        function(
            pi(NUMBER, SET, at(0), TRUTH),
            self -> take(3, split(0, NAT, leaf(TRUE), leaf(call(self, at(0), at(2), at(1))))));
    Term left = call(ignore, STUCK, pi(NUMBER, NUMBER), lambda(at(0)));
    assertThat(byComputation(TRUTH, left, call(ignore, STUCK, NUMBER, ZERO)).isAdmitted()).isTrue();
  }

  @Test
  void aMatchedEquationUsesBothItsSides() {
    // The result names only the second side, which the match identifies with the first.
    Constant second =
        function(
            pi(NUMBER, TRUTH, TRUTH, equal(TRUTH, at(1), at(0)), TRUTH),
            self -> take(4, split(3, EQUAL, leaf(at(1)))));
    assertThat(UnusedArguments.include(second, 0)).isTrue();
    assertThat(UnusedArguments.include(second, 1)).isFalse();
  }

  @Test
  void aDraftDoesNotMakeAnArgumentUnused() {
    Term type = pi(NUMBER, TRUTH, TRUTH);
    Constant later = draft("later");
    later.draftType(type);
    later.draftDefinition(Definition.Function.of(take(2, leaf(TRUE))));
    Constant earlier = draft("earlier");
    Constant wrong = draft("wrong");
    Term left = call(earlier, STUCK, TRUE);
    List<Step> group =
        List.of(
            new Step.Signature(later, type),
            new Step.Signature(earlier, type),
            new Step.Body(
                earlier, take(2, split(0, NAT, leaf(TRUE), leaf(call(later, at(0), at(1)))))),
            new Step.Signature(wrong, equal(TRUTH, left, call(earlier, STUCK, FALSE))),
            new Step.Body(wrong, leaf(make(EQUAL, 0, TRUTH, left))),
            new Step.Body(later, take(2, leaf(at(0)))));
    refuses(TYPE, () -> Kernel.admit(group, 1));
  }

  @Test
  void stuckCallsThatAreEqualGiveEqualResults() {
    Random random = new Random(1);
    int identified = 0;
    for (int round = 0; round < 300; round++) {
      Constant function = randomGroup(random);
      int one = random.nextInt(8);
      int other = one ^ (1 + random.nextInt(7));
      if (agree(function, STUCK, one, other)) {
        identified++;
        for (int count = 0; count < 10; count++) {
          assertThat(agree(function, literal(BigInteger.valueOf(count)), one, other)).isTrue();
        }
      }
    }
    assertThat(identified).isGreaterThan(10);
  }

  /** Compares two calls whose three booleans are the bits of {@code one} and {@code other}. */
  private static boolean agree(Constant function, Term count, int one, int other) {
    return Conversion.equal(callOnBits(function, count, one), callOnBits(function, count, other));
  }

  private static Value callOnBits(Constant function, Term count, int bits) {
    Term[] arguments = {count, count, count, count};
    for (int bit = 0; bit < 3; bit++) {
      arguments[1 + bit] = ((bits >> bit) & 1) == 0 ? FALSE : TRUE;
    }
    return Evaluator.evaluate(call(function, arguments), Environment.EMPTY);
  }

  /** One of two functions that count down, and shuffle three booleans between them. */
  private static Constant randomGroup(Random random) {
    List<Constant> members = List.of(draft("f"), draft("g"));
    List<Step> steps = new ArrayList<>();
    for (Constant member : members) {
      steps.add(new Step.Signature(member, pi(NUMBER, TRUTH, TRUTH, TRUTH, TRUTH)));
    }
    for (Constant member : members) {
      CaseTree last =
          random.nextInt(4) == 0
              ? split(1 + random.nextInt(3), BOOL, leaf(FALSE), leaf(TRUE))
              : leaf(random.nextBoolean() ? TRUE : at(random.nextInt(3)));
      steps.add(
          new Step.Body(member, take(4, split(0, NAT, last, leaf(randomCall(members, random))))));
    }
    Kernel.admit(steps, 1);
    return members.get(0);
  }

  private static Term randomCall(List<Constant> members, Random random) {
    Term[] arguments = {at(0), TRUE, TRUE, TRUE};
    for (int index = 1; index < arguments.length; index++) {
      arguments[index] =
          random.nextInt(8) == 0 ? randomCall(members, random) : at(1 + random.nextInt(3));
    }
    return call(members.get(random.nextInt(2)), arguments);
  }
}
