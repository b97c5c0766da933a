package ndprove.kernel;

import static ndprove.kernel.Core.BOOL;
import static ndprove.kernel.Core.BOTTOM;
import static ndprove.kernel.Core.EMPTY;
import static ndprove.kernel.Core.EQUAL;
import static ndprove.kernel.Core.EQUAL_TYPES;
import static ndprove.kernel.Core.FALSE;
import static ndprove.kernel.Core.NAT;
import static ndprove.kernel.Core.NUMBER;
import static ndprove.kernel.Core.SET;
import static ndprove.kernel.Core.TRUE;
import static ndprove.kernel.Core.TRUTH;
import static ndprove.kernel.Core.ZERO;
import static ndprove.kernel.Core.at;
import static ndprove.kernel.Core.call;
import static ndprove.kernel.Core.data;
import static ndprove.kernel.Core.equal;
import static ndprove.kernel.Core.family;
import static ndprove.kernel.Core.function;
import static ndprove.kernel.Core.lambda;
import static ndprove.kernel.Core.leaf;
import static ndprove.kernel.Core.literal;
import static ndprove.kernel.Core.make;
import static ndprove.kernel.Core.pi;
import static ndprove.kernel.Core.refuses;
import static ndprove.kernel.Core.sort;
import static ndprove.kernel.Core.split;
import static ndprove.kernel.Core.suc;
import static ndprove.kernel.Core.take;
import static ndprove.kernel.Refusal.Reason.COVERAGE;
import static ndprove.kernel.Refusal.Reason.TYPE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class CoverageTest {
  private static final CaseTree NONE = CaseTree.IMPOSSIBLE;

  @Test
  void everyPossibleCaseNeedsAResult() {
    Term type = pi(TRUTH, NUMBER);
    assertThat(function(type, self -> take(1, split(0, BOOL, leaf(ZERO), leaf(ZERO)))).isAdmitted())
        .isTrue();
    refuses(COVERAGE, () -> function(type, self -> take(1, split(0, BOOL, leaf(ZERO), NONE))));
    refuses(COVERAGE, () -> function(type, self -> take(1, split(0, BOOL, leaf(ZERO)))));
    refuses(COVERAGE, () -> function(BOTTOM, self -> NONE));
  }

  @Test
  void aSplitIsOnASlotOfItsOwnType() {
    refuses(TYPE, () -> function(pi(TRUTH, BOTTOM), self -> take(1, split(0, EMPTY))));
    refuses(TYPE, () -> function(pi(BOTTOM, BOTTOM), self -> take(1, split(1, EMPTY))));
    refuses(TYPE, () -> function(BOTTOM, self -> take(1, split(0, EMPTY))));
  }

  @Test
  void aLeafHasTheTypeOfItsOwnCase() {
    Term proof = make(EQUAL, 0, TRUTH, TRUE);
    refuses(
        TYPE,
        () ->
            function(
                pi(TRUTH, equal(TRUTH, at(0), TRUE)),
                self -> take(1, split(0, BOOL, leaf(proof), leaf(proof)))));
  }

  /** Claims that an equation about one number is absurd. */
  private static Constant absurd(Term type, Term left, Term right) {
    return function(
        pi(NUMBER, equal(type, left, right), BOTTOM), self -> take(2, split(1, EQUAL, NONE)));
  }

  @Test
  void constructorsAreDisjointAndAcyclic() {
    assertThat(absurd(NUMBER, suc(at(0)), ZERO).isAdmitted()).isTrue();
    assertThat(absurd(NUMBER, at(0), suc(suc(at(0)))).isAdmitted()).isTrue();
    refuses(COVERAGE, () -> absurd(NUMBER, suc(at(0)), suc(ZERO)));
    refuses(COVERAGE, () -> absurd(NUMBER, literal(BigInteger.ONE), suc(ZERO)));
  }

  @Test
  void noCycleIsSeenUnderAFunctionOrALambda() {
    Constant previous =
        function(pi(NUMBER, NUMBER), self -> take(1, split(0, NAT, leaf(ZERO), leaf(at(0)))));
    refuses(COVERAGE, () -> absurd(NUMBER, at(0), suc(call(previous, at(0)))));
    Constant tree = data("Tree", SET, 0, self -> List.of(pi(pi(BOTTOM, self), self)));
    Term equation = equal(call(tree), at(0), make(tree, 0, lambda(at(1))));
    refuses(
        COVERAGE,
        () -> function(pi(call(tree), equation, BOTTOM), self -> take(2, split(1, EQUAL, NONE))));
  }

  // On an empty domain the two are equal by extensionality.
  @Test
  void unappliedConstructorsAreNotDisjoint() {
    Constant either = data("Either", SET, 0, self -> List.of(pi(BOTTOM, self), pi(BOTTOM, self)));
    refuses(COVERAGE, () -> absurd(pi(BOTTOM, call(either)), make(either, 0), make(either, 1)));
  }

  @Test
  void typeConstructorsAreNeitherInjectiveNorDisjoint() {
    Constant phantom = family("Phantom", pi(NUMBER, SET), 1, self -> List.of());
    for (Term other : List.of(call(phantom, suc(ZERO)), BOTTOM)) {
      Term equation = call(EQUAL_TYPES, SET, call(phantom, ZERO), other);
      refuses(
          COVERAGE,
          () -> function(pi(equation, BOTTOM), self -> take(1, split(0, EQUAL_TYPES, NONE))));
    }
  }

  @Test
  void valuesOfTypesThatMayDifferAreNotCompared() {
    Constant tagged =
        family("Tagged", pi(TRUTH, SET), 0, self -> List.of(call(self, TRUE), call(self, FALSE)));
    Constant alike =
        family(
            "≅",
            pi(SET, at(0), SET, at(0), sort(1)),
            2,
            self -> List.of(pi(SET, at(0), call(self, at(1), at(0), at(1), at(0)))));
    Term claim =
        call(alike, call(tagged, TRUE), make(tagged, 0), call(tagged, FALSE), make(tagged, 1));
    refuses(COVERAGE, () -> function(pi(claim, BOTTOM), self -> take(1, split(0, alike, NONE))));
  }
}
