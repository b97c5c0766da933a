package ndprove.kernel;

import static ndprove.kernel.Core.BOTTOM;
import static ndprove.kernel.Core.NAT;
import static ndprove.kernel.Core.NUMBER;
import static ndprove.kernel.Core.SET;
import static ndprove.kernel.Core.ZERO;
import static ndprove.kernel.Core.apply;
import static ndprove.kernel.Core.at;
import static ndprove.kernel.Core.call;
import static ndprove.kernel.Core.data;
import static ndprove.kernel.Core.draft;
import static ndprove.kernel.Core.etaRecord;
import static ndprove.kernel.Core.function;
import static ndprove.kernel.Core.lambda;
import static ndprove.kernel.Core.leaf;
import static ndprove.kernel.Core.literal;
import static ndprove.kernel.Core.make;
import static ndprove.kernel.Core.pi;
import static ndprove.kernel.Core.postulate;
import static ndprove.kernel.Core.refuses;
import static ndprove.kernel.Core.split;
import static ndprove.kernel.Core.suc;
import static ndprove.kernel.Core.take;
import static ndprove.kernel.Refusal.Reason.TERMINATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class TerminationTest {
  @Test
  void aCallMustBeOnAProperPart() {
    Term type = pi(NUMBER, NUMBER);
    assertThat(
            function(type, self -> take(1, split(0, NAT, leaf(ZERO), leaf(call(self, at(0))))))
                .isAdmitted())
        .isTrue();
    refuses(TERMINATION, () -> function(BOTTOM, self -> leaf(call(self))));
    refuses(
        TERMINATION,
        () ->
            function(
                type, self -> take(1, split(0, NAT, leaf(ZERO), leaf(call(self, suc(at(0))))))));
    refuses(
        TERMINATION,
        () -> function(type, self -> take(1, split(0, NAT, leaf(call(self, ZERO)), leaf(ZERO)))));
    refuses(
        TERMINATION,
        () ->
            function(
                type,
                self ->
                    take(1, split(0, NAT, leaf(ZERO), leaf(call(self, literal(BigInteger.ONE)))))));
  }

  @Test
  void aCallIsNotComputedAway() {
    Constant first = function(pi(NUMBER, NUMBER, NUMBER), self -> take(2, leaf(at(1))));
    refuses(TERMINATION, () -> function(NUMBER, self -> leaf(call(first, ZERO, call(self)))));
  }

  @Test
  void aFunctionThatIsPassedOnHasNoKnownArguments() {
    Constant atOne =
        function(pi(pi(NUMBER, BOTTOM), BOTTOM), self -> take(1, leaf(apply(at(0), suc(ZERO)))));
    refuses(
        TERMINATION,
        () -> function(pi(NUMBER, BOTTOM), self -> take(1, leaf(call(atOne, call(self))))));
    refuses(
        TERMINATION,
        () ->
            function(
                pi(NUMBER, BOTTOM), self -> take(1, leaf(call(atOne, lambda(call(self, at(0))))))));
  }

  @Test
  void aPartlyAppliedConstructorIsNotSmall() {
    Term type = pi(pi(NUMBER, NUMBER), NUMBER, BOTTOM);
    Term successor = make(NAT, 1);
    refuses(
        TERMINATION,
        () ->
            function(
                type,
                self ->
                    take(
                        2,
                        split(
                            1,
                            NAT,
                            leaf(call(self, successor, ZERO)),
                            leaf(call(self, successor, apply(at(2), at(0))))))));
  }

  @Test
  void theResultsOfAFunctionFieldAreParts() {
    Constant ordinal = data("Ordinal", SET, 0, self -> List.of(self, pi(pi(NUMBER, self), self)));
    Term type = pi(call(ordinal), NUMBER);
    assertThat(
            function(
                    type,
                    self ->
                        take(
                            1, split(0, ordinal, leaf(ZERO), leaf(call(self, apply(at(0), ZERO))))))
                .isAdmitted())
        .isTrue();
    Term rebuilt = make(ordinal, 1, lambda(apply(at(1), at(0))));
    refuses(
        TERMINATION,
        () ->
            function(
                type, self -> take(1, split(0, ordinal, leaf(ZERO), leaf(call(self, rebuilt))))));
  }

  @Test
  void takingARecordApartShrinksNothing() {
    Constant box = etaRecord(SET, 0, self -> pi(NUMBER, call(self)));
    refuses(
        TERMINATION,
        () ->
            function(
                pi(call(box), BOTTOM),
                self -> take(1, split(0, box, leaf(call(self, make(box, 0, at(0))))))));
  }

  /** {@code down (suc (suc n))} calls {@code up n}, which calls {@code down} on n plus some. */
  private static void seesaw(int growth, int depth) {
    Constant down = draft("down");
    Constant up = draft("up");
    Term grown = at(0);
    for (int count = 0; count < growth; count++) {
      grown = suc(grown);
    }
    Kernel.admit(
        List.of(
            new Step.Signature(down, pi(NUMBER, NUMBER)),
            new Step.Signature(up, pi(NUMBER, NUMBER)),
            new Step.Body(
                down,
                take(
                    1,
                    split(0, NAT, leaf(ZERO), split(1, NAT, leaf(ZERO), leaf(call(up, at(0))))))),
            new Step.Body(up, take(1, leaf(call(down, grown))))),
        depth);
  }

  @Test
  void depthAllowsGrowthThatIsMoreThanMadeUpFor() {
    refuses(TERMINATION, () -> seesaw(1, 1));
    assertThatCode(() -> seesaw(1, 2)).doesNotThrowAnyException();
    refuses(TERMINATION, () -> seesaw(2, 2));
    refuses(TERMINATION, () -> seesaw(2, 50));
  }

  @Test
  void aCallInATypeCounts() {
    Constant width = draft("width");
    Constant probe = draft("probe");
    Constant constant = function(pi(SET, at(0), NUMBER), self -> take(2, leaf(ZERO)));
    Constant sized = postulate(pi(NUMBER, SET));
    Term probeType = pi(call(sized, call(width)), NUMBER);
    refuses(
        TERMINATION,
        () ->
            Kernel.admit(
                List.of(
                    new Step.Signature(width, NUMBER),
                    new Step.Signature(probe, probeType),
                    new Step.Body(probe, take(1, leaf(ZERO))),
                    new Step.Body(width, leaf(call(constant, probeType, call(probe))))),
                1));
  }
}
