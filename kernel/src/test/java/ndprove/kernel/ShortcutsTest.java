package ndprove.kernel;

import static ndprove.kernel.Core.BOOL;
import static ndprove.kernel.Core.BOTTOM;
import static ndprove.kernel.Core.EMPTY;
import static ndprove.kernel.Core.EQUAL;
import static ndprove.kernel.Core.FALSE;
import static ndprove.kernel.Core.NUMBER;
import static ndprove.kernel.Core.SET;
import static ndprove.kernel.Core.TRUE;
import static ndprove.kernel.Core.TRUTH;
import static ndprove.kernel.Core.apply;
import static ndprove.kernel.Core.at;
import static ndprove.kernel.Core.byComputation;
import static ndprove.kernel.Core.call;
import static ndprove.kernel.Core.data;
import static ndprove.kernel.Core.dotted;
import static ndprove.kernel.Core.draft;
import static ndprove.kernel.Core.equal;
import static ndprove.kernel.Core.etaRecord;
import static ndprove.kernel.Core.family;
import static ndprove.kernel.Core.function;
import static ndprove.kernel.Core.lambda;
import static ndprove.kernel.Core.leaf;
import static ndprove.kernel.Core.literal;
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

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Tries the rules that take two values to have one type, or to be equal if written alike. */
class ShortcutsTest {
  /** A record with η and one irrelevant field, whose type is the parameter. */
  private static final Constant SQUASH =
      etaRecord(pi(SET, SET), 1, self -> pi(SET, dotted(at(0), call(self, at(1)))));

  /** Takes a type and, irrelevantly, a value of it. */
  private static final Constant IGNORE = postulate(pi(SET, dotted(at(0), TRUTH)));

  private static Term chosen(Term type, Term witness) {
    return select(make(SQUASH, 0, type, witness), SQUASH, 0);
  }

  /** Admits that two booleans are equal, in a place where irrelevant fields may be selected. */
  private static Constant equalInSecret(Term left, Term right) {
    return value(TRUTH, call(IGNORE, equal(TRUTH, TRUE, TRUE), agreement(left, right)));
  }

  private static Term agreement(Term left, Term right) {
    Term type = pi(TRUTH, TRUTH, equal(TRUTH, at(1), at(0)), equal(TRUTH, TRUE, TRUE));
    return call(postulate(type), left, right, make(EQUAL, 0, TRUTH, left));
  }

  private static Step body(Constant function, CaseTree tree) {
    return new Step.Body(function, tree);
  }

  @Test
  void functionsWrittenAlikeMayDifferInSize() {
    Constant tree = data("Tree", SET, 0, self -> List.of(pi(pi(BOTTOM, self), self)));
    Term trees = call(tree);
    Term fromNothing = pi(BOTTOM, trees);
    // An instance of function extensionality, which is true.
    Constant same = postulate(pi(fromNothing, fromNothing, equal(fromNothing, at(1), at(0))));
    Constant open = draft("open");
    Constant widen = draft("widen");
    Constant sample = draft("sample");
    Term constantly = lambda(at(1));
    Term whole = call(same, at(0), lambda(at(2)));
    Term widenType = pi(fromNothing, trees, equal(fromNothing, at(1), constantly), BOTTOM);
    List<Step> loop =
        List.of(
            new Step.Signature(open, pi(trees, BOTTOM)),
            new Step.Signature(widen, widenType),
            new Step.Signature(sample, pi(pi(TRUTH, trees), BOTTOM)),
            body(open, take(1, split(0, tree, leaf(call(widen, at(0), at(1), whole))))),
            // The pattern λ _ → t has no results, and the argument λ _ → t is as large as t.
            body(widen, take(3, split(2, EQUAL, leaf(call(sample, lambda(at(2))))))),
            body(sample, take(1, leaf(call(open, apply(at(0), TRUE))))));
    refuses(TERMINATION, () -> Kernel.admit(loop, 1));
  }

  @Test
  void selectionsOfOneFieldNumberFromDifferentRecordsDiffer() {
    Constant other = etaRecord(SET, 0, self -> dotted(TRUTH, call(self)));
    assertThat(equalInSecret(chosen(TRUTH, TRUE), chosen(TRUTH, FALSE)).isAdmitted()).isTrue();
    refuses(TYPE, () -> equalInSecret(chosen(TRUTH, TRUE), select(make(other, 0, TRUE), other, 0)));
  }

  @Test
  void chosenFunctionsOfDifferentTypesDiffer() {
    Constant otherNumbers = data("N", SET, 0, self -> List.of(self, pi(self, self)));
    Term otherZero = new Term.Literal(new Value.Natural(otherNumbers, BigInteger.ZERO));
    Term one = apply(chosen(pi(NUMBER, TRUTH), lambda(TRUE)), literal(BigInteger.ZERO));
    Term other = apply(chosen(pi(call(otherNumbers), TRUTH), lambda(TRUE)), otherZero);
    refuses(TYPE, () -> equalInSecret(one, other));
    Term relevant = apply(chosen(pi(TRUTH, TRUTH), lambda(TRUE)), TRUE);
    Term irrelevant = apply(chosen(dotted(TRUTH, TRUTH), lambda(TRUE)), FALSE);
    refuses(TYPE, () -> equalInSecret(irrelevant, relevant));
  }

  @Test
  void aRelevantFieldBesideAnIrrelevantOneIsCompared() {
    Constant mixed = etaRecord(SET, 0, self -> dotted(TRUTH, pi(TRUTH, call(self))));
    Term unknown = call(postulate(call(mixed)));
    refuses(TYPE, () -> byComputation(call(mixed), unknown, call(postulate(call(mixed)))));
    refuses(TYPE, () -> byComputation(call(mixed), unknown, make(mixed, 0, TRUE, TRUE)));
  }

  @Test
  void anArgumentThatDecidesIrrelevanceIsNotUnused() {
    CaseTree arrows = split(0, BOOL, leaf(dotted(TRUTH, TRUTH)), leaf(pi(TRUTH, TRUTH)));
    Constant arrow = function(pi(TRUTH, SET), self -> take(1, arrows));
    Constant either = postulate(pi(TRUTH, call(arrow, at(0))));
    Term ignoring = call(either, TRUE, TRUE);
    assertThat(byComputation(TRUTH, ignoring, call(either, TRUE, FALSE)).isAdmitted()).isTrue();
    refuses(
        TYPE, () -> byComputation(TRUTH, call(either, FALSE, TRUE), call(either, FALSE, FALSE)));
    Constant stuck =
        function(pi(BOTTOM, TRUTH, call(arrow, at(0))), self -> take(1, split(0, EMPTY)));
    assertThat(UnusedArguments.include(stuck, 1)).isFalse();
  }

  @Test
  void levelsIgnoreOnlyIrrelevantArguments() {
    Constant level = postulate(dotted(TRUTH, pi(TRUTH, call(Universes.LEVEL))));
    UnaryOperator<Term> sortAt =
        operand -> new Term.Sort(new Term.Level(BigInteger.ONE, new Term[] {operand}));
    Term small = new Term.Sort(call(level, TRUE, TRUE));
    assertThat(value(sortAt.apply(call(level, FALSE, TRUE)), small).isAdmitted()).isTrue();
    refuses(Refusal.Reason.UNIVERSE, () -> value(sortAt.apply(call(level, TRUE, FALSE)), small));
    refuses(TYPE, () -> postulate(dotted(call(Universes.LEVEL), new Term.Sort(at(0)))));
  }

  @Test
  void unificationStopsAtAnIrrelevantFieldInsideAnother() {
    Term inner = call(SQUASH, TRUTH);
    Constant outer = data("Outer", SET, 0, self -> List.of(pi(inner, self)));
    UnaryOperator<Term> wrap = truth -> make(outer, 0, make(SQUASH, 0, TRUTH, truth));
    Term type = pi(equal(call(outer), wrap.apply(TRUE), wrap.apply(FALSE)), BOTTOM);
    refuses(COVERAGE, () -> function(type, self -> take(1, split(0, EQUAL, CaseTree.IMPOSSIBLE))));
  }

  @Test
  void aForcedFieldDoesNotHideANegativeOccurrence() {
    Constant named = family("Named", pi(SET, SET), 0, self -> List.of(pi(SET, call(self, at(0)))));
    Constant negate =
        function(
            pi(SET, call(named, at(0)), SET),
            self -> take(2, split(1, named, leaf(pi(at(0), BOTTOM)))));
    refuses(
        POSITIVITY,
        () ->
            data(
                "Bad",
                SET,
                0,
                self -> List.of(pi(call(negate, self, make(named, 0, self)), self))));
    refuses(
        POSITIVITY,
        () ->
            data(
                "Bad",
                SET,
                0,
                self -> List.of(pi(call(named, self), call(negate, self, at(0)), self))));
  }

  @Test
  void aSharedCallIsNotTakenForOneAtAnotherIrrelevance() {
    Constant alias = value(pi(SET, SET), lambda(at(0)));
    Global relevant = (Global) Evaluator.evaluate(call(alias, pi(TRUTH, TRUTH)), Environment.EMPTY);
    Global irrelevant =
        (Global) Evaluator.evaluate(call(alias, dotted(TRUTH, TRUTH)), Environment.EMPTY);
    Global shared = ClosedCalls.share(relevant);
    assertThat(ClosedCalls.sharedCopyOf(irrelevant)).isNull();
    assertThat(ClosedCalls.sharedCopyOf(relevant)).isNotNull().isSameAs(shared);
  }

  @Test
  void ignoringAnArgumentSatisfiesNoLawOfArithmetic() {
    Constant second = function(dotted(NUMBER, pi(NUMBER, NUMBER)), self -> take(2, leaf(at(0))));
    for (Operation operation : List.of(Operation.PLUS, Operation.TIMES, Operation.MINUS)) {
      refuses(Refusal.Reason.BUILTIN, () -> Kernel.accelerate(second, operation, true));
    }
  }
}
