package ndprove.kernel;

import static ndprove.kernel.Core.BOTTOM;
import static ndprove.kernel.Core.NAT;
import static ndprove.kernel.Core.NUMBER;
import static ndprove.kernel.Core.SET;
import static ndprove.kernel.Core.ZERO;
import static ndprove.kernel.Core.apply;
import static ndprove.kernel.Core.at;
import static ndprove.kernel.Core.byComputation;
import static ndprove.kernel.Core.call;
import static ndprove.kernel.Core.constructors;
import static ndprove.kernel.Core.draft;
import static ndprove.kernel.Core.function;
import static ndprove.kernel.Core.lambda;
import static ndprove.kernel.Core.leaf;
import static ndprove.kernel.Core.pi;
import static ndprove.kernel.Core.postulate;
import static ndprove.kernel.Core.refuses;
import static ndprove.kernel.Core.sort;
import static ndprove.kernel.Core.split;
import static ndprove.kernel.Core.suc;
import static ndprove.kernel.Core.take;
import static ndprove.kernel.Refusal.Reason.POSITIVITY;
import static ndprove.kernel.Refusal.Reason.TYPE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the kernel computes from something that it has not yet checked must do no harm. */
class HostileDraftTest {
  @Test
  void aNumeralForgetsTheConstructorsOfADraft() {
    Constant naturals = draft("N");
    Constant impostor = draft("impostor");
    Constant successor = draft("successor");
    impostor.draftDefinition(new Definition.Constructor(naturals, 0, 0, 0));
    successor.draftDefinition(new Definition.Constructor(naturals, 1, 0, 1));
    naturals.draftDefinition(new Definition.Data(0, List.of(impostor, successor), false));
    Value.Natural numeral = new Value.Natural(naturals, BigInteger.ZERO);
    assertThat(Naturals.expose(numeral)).isSameAs(impostor.value());

    Term type = call(naturals);
    Kernel.admit(
        List.of(
            new Step.Signature(naturals, SET),
            constructors(naturals, 0, false, List.of(type, pi(type, type)))),
        1);
    Kernel.admit(List.of(new Step.Postulate(impostor, type)), 1);

    Term zero = new Term.Literal(numeral);
    refuses(TYPE, () -> byComputation(type, zero, call(impostor)));
    assertThat(byComputation(type, zero, call(Naturals.zero(naturals))).isAdmitted()).isTrue();
  }

  @Test
  void aNegativeTypeIsRefusedBeforeALaterTypeCanLoopWithIt() {
    Constant knot = draft("Knot");
    Constant tie = draft("tie");
    Constant later = draft("Later");
    Term self = call(tie, lambda(apply(new Term.Project(at(0), tie, 0), at(0))));
    Term loop = apply(new Term.Project(self, tie, 0), self);
    Step.Signature negative = new Step.Signature(tie, pi(pi(call(knot), SET), call(knot)));
    refuses(
        POSITIVITY,
        () ->
            Kernel.admit(
                List.of(
                    new Step.Signature(knot, sort(1)),
                    new Step.Signature(later, SET),
                    new Step.Constructors(knot, 0, false, List.of(negative)),
                    constructors(later, 0, false, List.of(pi(loop, call(later))))),
                1));
  }

  @Test
  void aCallOfADraftIsNeverShared() {
    Constant identity = function(pi(NUMBER, NUMBER), self -> take(1, leaf(at(0))));
    Constant changing = draft("changing");
    changing.draftType(NUMBER);
    changing.draftDefinition(Definition.Function.of(leaf(ZERO)));
    Term asked = call(identity, call(changing));
    Global early = (Global) Evaluator.evaluate(asked, Environment.EMPTY);
    assertThat(ClosedCalls.share(early)).isNull();
    assertThat(Naturals.numberOf(early)).isZero();

    Kernel.admit(
        List.of(new Step.Signature(changing, NUMBER), new Step.Body(changing, leaf(suc(ZERO)))), 1);
    refuses(TYPE, () -> byComputation(NUMBER, asked, ZERO));
    assertThat(byComputation(NUMBER, asked, suc(ZERO)).isAdmitted()).isTrue();
  }

  @Test
  void aSharedCallAnswersForItsOwnArgumentsOnly() {
    Constant previous =
        function(pi(NUMBER, NUMBER), self -> take(1, split(0, NAT, leaf(ZERO), leaf(at(0)))));
    Term ofOne = call(previous, suc(ZERO));
    Global shared = ClosedCalls.share((Global) Evaluator.evaluate(ofOne, Environment.EMPTY));
    assertThat(byComputation(NUMBER, ofOne, ZERO).isAdmitted()).isTrue();
    refuses(TYPE, () -> byComputation(NUMBER, call(previous, suc(suc(ZERO))), ZERO));
    assertThat(Naturals.numberOf(shared)).isZero();
  }

  @Test
  void aFailedProofThatIsAssumedAfterwardsIsListed() {
    Constant claim = draft("claim");
    refuses(
        TYPE,
        () ->
            Kernel.admit(
                List.of(new Step.Signature(claim, BOTTOM), new Step.Body(claim, leaf(ZERO))), 1));
    Kernel.admit(List.of(new Step.Postulate(claim, BOTTOM)), 1);
    Constant step = postulate(pi(BOTTOM, NUMBER));
    assertThat(function(NUMBER, self -> leaf(call(step, call(claim)))).assumptions())
        .containsExactlyInAnyOrder(claim, step);
  }
}
