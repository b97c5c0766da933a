package ndprove.kernel;

import static ndprove.kernel.Core.BOOL;
import static ndprove.kernel.Core.BOTTOM;
import static ndprove.kernel.Core.EMPTY;
import static ndprove.kernel.Core.EQUAL;
import static ndprove.kernel.Core.FALSE;
import static ndprove.kernel.Core.NAT;
import static ndprove.kernel.Core.NUMBER;
import static ndprove.kernel.Core.SET;
import static ndprove.kernel.Core.TRUE;
import static ndprove.kernel.Core.TRUTH;
import static ndprove.kernel.Core.ZERO;
import static ndprove.kernel.Core.apply;
import static ndprove.kernel.Core.at;
import static ndprove.kernel.Core.byComputation;
import static ndprove.kernel.Core.call;
import static ndprove.kernel.Core.data;
import static ndprove.kernel.Core.draft;
import static ndprove.kernel.Core.equal;
import static ndprove.kernel.Core.etaRecord;
import static ndprove.kernel.Core.function;
import static ndprove.kernel.Core.lambda;
import static ndprove.kernel.Core.leaf;
import static ndprove.kernel.Core.make;
import static ndprove.kernel.Core.pi;
import static ndprove.kernel.Core.postulate;
import static ndprove.kernel.Core.refuses;
import static ndprove.kernel.Core.sort;
import static ndprove.kernel.Core.split;
import static ndprove.kernel.Core.suc;
import static ndprove.kernel.Core.take;
import static ndprove.kernel.Core.value;
import static ndprove.kernel.Refusal.Reason.COVERAGE;
import static ndprove.kernel.Refusal.Reason.SCOPE;
import static ndprove.kernel.Refusal.Reason.TYPE;
import static ndprove.kernel.Refusal.Reason.UNIVERSE;
import static ndprove.kernel.Refusal.Reason.UNSOLVED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypingTest {
  @Test
  void aTermMustHaveItsType() {
    assertThat(value(NUMBER, ZERO).isAdmitted()).isTrue();
    refuses(TYPE, () -> value(NUMBER, TRUE));
    refuses(TYPE, () -> value(NUMBER, lambda(ZERO)));
    refuses(TYPE, () -> value(NUMBER, apply(ZERO, ZERO)));
    refuses(TYPE, () -> value(ZERO, ZERO));
    refuses(TYPE, () -> byComputation(TRUTH, TRUE, FALSE));
  }

  @Test
  void universesArePredicativeAndNotCumulative() {
    assertThat(value(sort(1), pi(SET, at(0))).isAdmitted()).isTrue();
    refuses(UNIVERSE, () -> value(SET, SET));
    refuses(UNIVERSE, () -> value(SET, pi(SET, at(0))));
    refuses(UNIVERSE, () -> value(sort(1), NUMBER));
    refuses(UNIVERSE, () -> value(SET, sort(-1)));
  }

  @Test
  void levelsDoNotOverflow() {
    Term huge =
        new Term.Sort(new Term.Level(BigInteger.TWO.pow(64).subtract(BigInteger.ONE), Term.NONE));
    refuses(UNIVERSE, () -> value(SET, huge));
    assertThat(
            value(new Term.Sort(new Term.Level(BigInteger.TWO.pow(64), Term.NONE)), huge)
                .isAdmitted())
        .isTrue();
  }

  @Test
  void aTypeOverAllLevelsIsAboveThemAll() {
    Term overLevels = pi(call(Universes.LEVEL), new Term.Sort(at(0)));
    assertThat(value(new Term.Omega(BigInteger.ZERO), overLevels).isAdmitted()).isTrue();
    refuses(UNIVERSE, () -> value(sort(1), overLevels));
  }

  @Test
  void nothingButCheckedConstantsAndBoundVariablesMayBeUsed() {
    Constant forged = draft("forged");
    forged.draftType(BOTTOM);
    forged.draftDefinition(Definition.POSTULATE);
    refuses(SCOPE, () -> value(BOTTOM, call(forged)));
    refuses(SCOPE, () -> value(BOTTOM, at(0)));
    refuses(SCOPE, () -> value(BOTTOM, at(-1)));
    refuses(UNSOLVED, () -> value(BOTTOM, new Term.Embedded(new Variable("x", EMPTY.value()))));
  }

  @Test
  void anAdmittedConstantCannotBeChanged() {
    Constant truth = value(TRUTH, TRUE);
    refuses(SCOPE, () -> truth.draftDefinition(Definition.Function.of(leaf(FALSE))));
    refuses(SCOPE, () -> Kernel.admit(List.of(new Step.Signature(truth, BOTTOM)), 1));
    refuses(SCOPE, () -> Kernel.admit(List.of(new Step.Body(truth, leaf(FALSE))), 1));
  }

  @Test
  void whatADraftComputedIsForgotten() {
    Constant constant = draft("changing");
    constant.draftType(TRUTH);
    constant.draftDefinition(Definition.Function.of(leaf(FALSE)));
    Evaluator.whnf(constant.value());
    Kernel.admit(
        List.of(new Step.Signature(constant, TRUTH), new Step.Body(constant, leaf(TRUE))), 1);
    refuses(TYPE, () -> byComputation(TRUTH, call(constant), FALSE));
  }

  @Test
  void aRefusedGroupLeavesNothingBehind() {
    Constant good = draft("good");
    Constant bad = draft("bad");
    refuses(
        COVERAGE,
        () ->
            Kernel.admit(
                List.of(
                    new Step.Signature(bad, BOTTOM),
                    new Step.Signature(good, BOTTOM),
                    new Step.Body(good, leaf(call(bad)))),
                1));
    refuses(SCOPE, () -> value(BOTTOM, call(good)));
  }

  @Test
  void assumptionsAreFollowedThroughBodiesAndTypes() {
    Constant assumed = postulate(NUMBER);
    Constant user = value(NUMBER, suc(call(assumed)));
    assertThat(byComputation(NUMBER, call(user), call(user)).assumptions())
        .containsExactly(assumed);
    assertThat(value(NUMBER, ZERO).assumptions()).isEmpty();
  }

  @Test
  void onlyRecordsHaveEta() {
    for (boolean eta : List.of(true, false)) {
      Constant unit = eta ? etaRecord(SET, 0, Core::call) : data("Unit", SET, 0, List::of);
      Runnable proof =
          () ->
              function(
                  pi(call(unit), call(unit), equal(call(unit), at(1), at(0))),
                  self -> take(2, leaf(make(EQUAL, 0, call(unit), at(0)))));
      if (eta) {
        assertThatCode(proof::run).doesNotThrowAnyException();
      } else {
        refuses(TYPE, proof);
      }
    }
  }

  @Test
  void aProjectionNeedsATypeWithOneConstructor() {
    Constant successor = NAT.asData().constructors().get(1);
    refuses(
        TYPE,
        () ->
            function(
                pi(NUMBER, NUMBER), self -> take(1, leaf(new Term.Project(at(0), successor, 0)))));
  }

  @Test
  void stuckCallsAreComparedOnEveryArgumentThatIsUsed() {
    Term type = pi(TRUTH, NUMBER, NUMBER);
    Constant ignoring =
        function(type, self -> take(2, split(0, BOOL, leaf(ZERO), leaf(suc(ZERO)))));
    Constant using = function(type, self -> take(2, split(0, BOOL, leaf(ZERO), leaf(at(0)))));
    assertThat(sameAtZeroAndOne(ignoring).isAdmitted()).isTrue();
    refuses(TYPE, () -> sameAtZeroAndOne(using));
  }

  private static Constant sameAtZeroAndOne(Constant function) {
    Term atZero = call(function, at(0), ZERO);
    return function(
        pi(TRUTH, equal(NUMBER, atZero, call(function, at(0), suc(ZERO)))),
        self -> take(1, leaf(make(EQUAL, 0, NUMBER, atZero))));
  }
}
