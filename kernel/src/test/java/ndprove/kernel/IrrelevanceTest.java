package ndprove.kernel;

import static ndprove.kernel.Core.BOOL;
import static ndprove.kernel.Core.BOTTOM;
import static ndprove.kernel.Core.EMPTY;
import static ndprove.kernel.Core.EQUAL;
import static ndprove.kernel.Core.FALSE;
import static ndprove.kernel.Core.SET;
import static ndprove.kernel.Core.TRUE;
import static ndprove.kernel.Core.TRUTH;
import static ndprove.kernel.Core.apply;
import static ndprove.kernel.Core.at;
import static ndprove.kernel.Core.byComputation;
import static ndprove.kernel.Core.call;
import static ndprove.kernel.Core.data;
import static ndprove.kernel.Core.dotted;
import static ndprove.kernel.Core.equal;
import static ndprove.kernel.Core.etaRecord;
import static ndprove.kernel.Core.family;
import static ndprove.kernel.Core.function;
import static ndprove.kernel.Core.lambda;
import static ndprove.kernel.Core.leaf;
import static ndprove.kernel.Core.make;
import static ndprove.kernel.Core.pi;
import static ndprove.kernel.Core.postulate;
import static ndprove.kernel.Core.refuses;
import static ndprove.kernel.Core.select;
import static ndprove.kernel.Core.split;
import static ndprove.kernel.Core.take;
import static ndprove.kernel.Core.value;
import static ndprove.kernel.Refusal.Reason.COVERAGE;
import static ndprove.kernel.Refusal.Reason.POSITIVITY;
import static ndprove.kernel.Refusal.Reason.TERMINATION;
import static ndprove.kernel.Refusal.Reason.TYPE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class IrrelevanceTest {
  /** A record with η that has one irrelevant boolean. */
  private static final Constant SQUASH = etaRecord(SET, 0, self -> dotted(TRUTH, call(self)));

  /** The same as a data type. */
  private static final Constant BOX = data("Box", SET, 0, self -> List.of(dotted(TRUTH, self)));

  /** {@code stop}, and {@code step} with an irrelevant predecessor. */
  private static final Constant CHAIN =
      data("Chain", SET, 0, self -> List.of(self, dotted(self, self)));

  private static final Constant EXPLODE =
      function(dotted(BOTTOM, BOTTOM), self -> take(1, split(0, EMPTY)));

  private static Term secretOf(Term subject) {
    return select(subject, SQUASH, 0);
  }

  private static Term step(Term previous) {
    return make(CHAIN, 1, previous);
  }

  /** Admits that two values of a type are not equal, by an absurd pattern. */
  private static void tellApart(Term type, Term left, Term right) {
    function(
        pi(equal(type, left, right), BOTTOM),
        self -> take(1, split(0, EQUAL, CaseTree.IMPOSSIBLE)));
  }

  @Test
  void irrelevantArgumentsAreNotCompared() {
    Constant opaque = postulate(dotted(TRUTH, TRUTH));
    Constant hidden = postulate(call(value(SET, dotted(TRUTH, TRUTH))));
    Term underVariable =
        pi(dotted(TRUTH, TRUTH), equal(TRUTH, apply(at(0), TRUE), apply(at(0), FALSE)));
    assertThat(
            List.of(
                byComputation(TRUTH, call(opaque, TRUE), call(opaque, FALSE)),
                byComputation(TRUTH, call(hidden, TRUE), call(hidden, FALSE)),
                byComputation(call(BOX), make(BOX, 0, TRUE), make(BOX, 0, FALSE)),
                byComputation(
                    call(SQUASH), call(postulate(call(SQUASH))), call(postulate(call(SQUASH)))),
                value(underVariable, lambda(make(EQUAL, 0, TRUTH, apply(at(0), TRUE))))))
        .allMatch(Constant::isAdmitted);
  }

  @Test
  void theOtherArgumentsStillAre() {
    Constant opaque = postulate(dotted(TRUTH, pi(TRUTH, TRUTH)));
    refuses(TYPE, () -> byComputation(TRUTH, call(opaque, TRUE, TRUE), call(opaque, TRUE, FALSE)));
  }

  @Test
  void anIrrelevantVariableIsUsedOnlyInAnIrrelevantArgument() {
    Term type = dotted(TRUTH, TRUTH);
    assertThat(value(dotted(TRUTH, call(BOX)), lambda(make(BOX, 0, at(0)))).isAdmitted()).isTrue();
    refuses(TYPE, () -> value(type, lambda(at(0))));
    refuses(TYPE, () -> function(type, self -> take(1, leaf(at(0)))));
    refuses(
        TYPE, () -> function(pi(call(BOX), TRUTH), self -> take(1, split(0, BOX, leaf(at(0))))));
    refuses(TYPE, () -> postulate(dotted(TRUTH, equal(TRUTH, at(0), TRUE))));
    refuses(TYPE, () -> value(SET, dotted(TRUTH, equal(TRUTH, at(0), TRUE))));
  }

  @Test
  void aVariableBoundInsideAnIrrelevantArgumentStaysIrrelevant() {
    Constant ignore = postulate(dotted(dotted(TRUTH, TRUTH), TRUTH));
    refuses(TYPE, () -> value(TRUTH, call(ignore, lambda(at(0)))));
  }

  @Test
  void aRelevantFunctionIsNoIrrelevantOne() {
    Constant identity = value(pi(TRUTH, TRUTH), lambda(at(0)));
    refuses(TYPE, () -> value(dotted(TRUTH, TRUTH), call(identity)));
    // Calls that are written alike are equal without being computed, and these two are not alike.
    Constant alias = value(pi(SET, SET), lambda(at(0)));
    Constant aliased = value(call(alias, pi(TRUTH, TRUTH)), call(identity));
    refuses(TYPE, () -> value(call(alias, dotted(TRUTH, TRUTH)), call(aliased)));
  }

  @Test
  void anIrrelevantArgumentIsMatchedOnlyWhereItIsAbsurd() {
    Constant wrapper = etaRecord(SET, 0, self -> pi(TRUTH, call(self)));
    Term wrapped = call(wrapper);
    Constant empty = etaRecord(SET, 0, self -> pi(BOTTOM, call(self)));
    CaseTree absurd = take(1, split(0, empty, split(1, EMPTY)));
    assertThat(function(dotted(call(empty), BOTTOM), self -> absurd).isAdmitted()).isTrue();
    refuses(
        TYPE,
        () -> function(dotted(wrapped, TRUTH), self -> take(1, split(0, wrapper, leaf(at(0))))));
    refuses(
        TYPE,
        () ->
            function(
                dotted(TRUTH, TRUTH), self -> take(1, split(0, BOOL, leaf(TRUE), leaf(FALSE)))));
    refuses(
        TYPE,
        () ->
            function(
                pi(TRUTH, dotted(equal(TRUTH, TRUE, at(0)), TRUTH)),
                self -> take(2, split(1, EQUAL, leaf(TRUE)))));
  }

  @Test
  void anIrrelevantFieldIsNeverSelected() {
    refuses(TYPE, () -> value(pi(call(SQUASH), TRUTH), lambda(secretOf(at(0)))));
    assertThat(
            value(pi(call(SQUASH), call(BOX)), lambda(make(BOX, 0, secretOf(at(0))))).isAdmitted())
        .isTrue();
    // Were the selection to compute, equal records would give different booleans.
    Term selected = secretOf(make(SQUASH, 0, TRUE));
    Term family = pi(TRUTH, SET);
    Constant ignore = postulate(pi(family, dotted(apply(at(0), TRUE), TRUTH)));
    Term isTrue = lambda(equal(TRUTH, at(0), TRUE));
    refuses(TYPE, () -> value(TRUTH, call(ignore, isTrue, make(EQUAL, 0, TRUTH, selected))));
  }

  @Test
  void selectionsFromRecordsOfDifferentTypesDiffer() {
    Term isTrue = equal(TRUTH, at(0), TRUE);
    Term isFalse = equal(TRUTH, at(1), FALSE);
    CaseTree bothAtOnce = take(3, split(1, EQUAL, split(2, EQUAL, CaseTree.IMPOSSIBLE)));
    Constant clash = function(pi(TRUTH, isTrue, isFalse, BOTTOM), self -> bothAtOnce);
    Constant squash = etaRecord(pi(SET, SET), 1, self -> pi(SET, dotted(at(0), call(self, at(1)))));
    // A boolean, with the proof that it is the parameter.
    Constant exactly =
        etaRecord(
            pi(TRUTH, SET),
            1,
            self -> pi(TRUTH, TRUTH, equal(TRUTH, at(0), at(1)), call(self, at(2))));
    Function<Term, Term> chosen =
        truth -> {
          Term witness = make(exactly, 0, truth, truth, make(EQUAL, 0, TRUTH, truth));
          return select(make(squash, 0, call(exactly, truth), witness), squash, 0);
        };
    Term absurd =
        call(
            clash,
            select(chosen.apply(TRUE), exactly, 0),
            select(chosen.apply(TRUE), exactly, 1),
            select(chosen.apply(FALSE), exactly, 1));
    refuses(TYPE, () -> value(BOTTOM, call(EXPLODE, absurd)));
  }

  @Test
  void unificationLearnsNothingFromAnIrrelevantField() {
    refuses(COVERAGE, () -> tellApart(call(BOX), make(BOX, 0, TRUE), make(BOX, 0, FALSE)));
    refuses(COVERAGE, () -> tellApart(call(SQUASH), make(SQUASH, 0, TRUE), make(SQUASH, 0, FALSE)));
    Term injective =
        pi(
            TRUTH,
            equal(call(BOX), make(BOX, 0, at(0)), make(BOX, 0, TRUE)),
            equal(TRUTH, at(1), TRUE));
    refuses(
        TYPE,
        () ->
            function(
                injective, self -> take(2, split(1, EQUAL, leaf(make(EQUAL, 0, TRUTH, TRUE))))));
  }

  @Test
  void aValueMayBeItsOwnIrrelevantField() {
    Term cyclic = pi(call(CHAIN), equal(call(CHAIN), at(0), step(at(0))), BOTTOM);
    refuses(
        COVERAGE, () -> function(cyclic, self -> take(2, split(1, EQUAL, CaseTree.IMPOSSIBLE))));
  }

  @Test
  void anIrrelevantIndexRulesNothingOut() {
    Constant only = family("Only", dotted(TRUTH, SET), 0, self -> List.of(call(self, TRUE)));
    refuses(
        COVERAGE,
        () ->
            function(
                pi(call(only, FALSE), BOTTOM),
                self -> take(1, split(0, only, CaseTree.IMPOSSIBLE))));
  }

  @Test
  void aConstructorCannotUseAnIrrelevantParameter() {
    refuses(
        TYPE,
        () ->
            family(
                "Leak",
                dotted(TRUTH, SET),
                1,
                self -> List.of(pi(TRUTH, equal(TRUTH, at(0), TRUE), call(self, at(1))))));
  }

  @Test
  void anIrrelevantFieldIsNoSmallerThanItsConstructor() {
    Term once = step(make(CHAIN, 0));
    // The match makes the pattern `step (step stop)`, which is equal to the call's `step stop`.
    Term type = pi(call(CHAIN), equal(call(CHAIN), step(once), at(0)), BOTTOM);
    refuses(
        TERMINATION,
        () ->
            function(
                type,
                self ->
                    take(
                        2,
                        split(
                            1, EQUAL, leaf(call(self, once, make(EQUAL, 0, call(CHAIN), once)))))));
  }

  @Test
  void callsAndOccurrencesInIrrelevantPlacesCount() {
    refuses(TERMINATION, () -> function(BOTTOM, self -> leaf(call(EXPLODE, call(self)))));
    refuses(POSITIVITY, () -> data("Bad", SET, 0, self -> List.of(dotted(pi(self, BOTTOM), self))));
    refuses(POSITIVITY, () -> data("Bad", SET, 0, self -> List.of(pi(dotted(self, BOTTOM), self))));
  }

  @Test
  void aSuccessorThatForgetsItsPredecessorMakesNoNumerals() {
    assertThat(Naturals.hasShape(CHAIN)).isFalse();
  }
}
