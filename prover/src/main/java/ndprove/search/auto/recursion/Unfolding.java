package ndprove.search.auto.recursion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Splits;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.symbolic.Knowledge;
import ndprove.search.auto.symbolic.Summaries;
import ndprove.search.auto.symbolic.SymbolicProver;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Match;
import org.jspecify.annotations.Nullable;

/**
 * What a symbolic proof does about the calls that wait for their counter: it uses the induction
 * hypothesis, lets them take a step, or proves a lemma about them.
 */
final class Unfolding implements Summaries {
  /** The steps that counters may take on one branch, besides that of the induction. */
  private static final int MOST_STEPS = 4;

  /** A call whose measure is at most this is unfolded to its end. */
  private static final BigInteger NEAR_THE_END = BigInteger.TWO;

  /** Those of the steps that only look for a use of the hypothesis. */
  private static final int MOST_STEPS_IN_SEARCH = 2;

  private final RecursionLemmas lemmas;
  private final @Nullable CounterHypothesis hypothesis;
  private final Recursions recursions;
  private final Formulas formulas;
  private final Theory theory;
  private final Congruence solver;
  private final SymbolicProver prover;

  Unfolding(RecursionLemmas lemmas, @Nullable CounterHypothesis hypothesis) {
    this.lemmas = lemmas;
    this.hypothesis = hypothesis;
    this.recursions = lemmas.recursions();
    this.formulas = recursions.formulas();
    this.theory = formulas.theory();
    this.solver = recursions.solver();
    this.prover = new SymbolicProver(lemmas.setting(), this);
  }

  @Nullable Form prove(Sequent start) {
    List<Form> counters = hypothesis == null ? List.of() : hypothesis.countersInStep();
    return inStep(prover.assume(Knowledge.NONE, start.facts()), counters, start.goal());
  }

  private @Nullable Form inStep(Knowledge known, List<Form> counters, Form goal) {
    return counters.isEmpty()
        ? prover.prove(known, goal)
        : prover.split(
            known,
            counters.get(0),
            goal,
            more -> inStep(more, counters.subList(1, counters.size()), goal));
  }

  @Override
  public @Nullable Fact ofTree(Form tree) {
    if (!recursions.isCall(tree)) {
      return null;
    }
    Match match =
        hypothesis != null && hypothesis.isTotality()
            ? hypothesis.matching(tree, List.of(), List.of(tree))
            : null;
    return hypothesis == null || match == null
        ? lemmas.totality(tree)
        : lemmas.asFact(hypothesis.use(match));
  }

  @Override
  public List<Form> measuresOf(Form call) {
    IntegerMeasure measure = recursions.isCall(call) ? recursions.measureOf(call) : null;
    return measure == null ? List.of() : List.of(measure.at(call));
  }

  @Override
  public @Nullable Form atImpasse(Knowledge known, Form goal) {
    Form proof =
        solver.isAboutData(goal)
            ? solver.prove(known.facts(), goal)
            : solver.byEqualCalls(known.facts(), goal);
    proof = proof == null ? lemmas.byBackground(known.facts(), goal) : proof;
    if (proof != null) {
      return proof;
    }
    Supplier<@Nullable Form> merged = byDeterminism(known, goal);
    if (merged != null) {
      return merged.get();
    }
    List<Form> claims = Forms.plus(Fact.propositions(known.facts()), goal);
    List<Form> unused =
        recursions.callsIn(claims).stream()
            .filter(call -> !known.specified().contains(call))
            .toList();
    long steps = known.cases().stream().filter(this::isStep).count();
    List<Form> smaller =
        unused.stream().filter(call -> hypothesis != null && hypothesis.isSmaller(call)).toList();
    // The call of a mutual function may tell whether the premises hold for another.
    Form next =
        steps >= MOST_STEPS_IN_SEARCH
            ? null
            : smaller.stream()
                .filter(call -> recursions.counterOf(call).local() != null)
                .findFirst()
                .orElse(null);
    Supplier<@Nullable Form> use =
        next != null && !Objects.requireNonNull(hypothesis).isAbout(next)
            ? null
            : Alternatives.first(smaller, call -> byHypothesis(known, call, claims, goal));
    if (use != null) {
      return use.get();
    }
    Form ending =
        steps < MOST_STEPS
            ? Alternatives.first(unused, call -> isEnding(known, call) ? call : null)
            : null;
    if (ending != null) {
      return prover.split(
          known, recursions.counterOf(ending), goal, more -> prover.prove(more, goal));
    }
    proof = next == null ? null : theory.budget().sparing(() -> deeper(known, next, goal));
    return proof != null || (next != null && steps > 0) || steps >= MOST_STEPS_IN_SEARCH
        ? proof
        : lemmas.towards(known, goal, lemma -> concluded(known, lemma, goal));
  }

  private boolean isStep(Fact equation) {
    Form subject = Logic.left(equation.proposition());
    return formulas.isNatural(subject)
        || (recursions.isCall(subject) && equation.proof().equals(Inference.REFLEXIVITY));
  }

  private boolean isEnding(Knowledge known, Form call) {
    IntegerMeasure measure = recursions.measureOf(call);
    Form near = formulas.names().integer(NEAR_THE_END);
    return measure != null
        && solver.prove(known.facts(), formulas.atMost(measure.at(call), near, true)) != null;
  }

  // The split makes clauses, in each of which the equations for the call hold by computation.
  private @Nullable Form deeper(Knowledge known, Form call, Form goal) {
    Form counter = recursions.counterOf(call);
    Function<Sequent, @Nullable Form> eachCase =
        each -> {
          Form pattern = each.patterns().get(0);
          Objects.requireNonNull(hypothesis).noteSmaller(pattern);
          Fact equation = new Fact(formulas.equation(counter, pattern), Inference.REFLEXIVITY);
          Form body = theory.normalise(call.with(recursions.of(call).counter(), pattern));
          Fact step = new Fact(formulas.equation(call, body), Inference.REFLEXIVITY);
          return prover.prove(prover.withCase(prover.assume(known, List.of(equation)), step), goal);
        };
    return new Splits(theory, eachCase)
        .onValue(new Sequent(List.of(), goal, List.of(counter), List.of()), counter);
  }

  /** The way on by the hypothesis about this call, or null if it is of no use. */
  private @Nullable Supplier<@Nullable Form> byHypothesis(
      Knowledge known, Form call, List<Form> claims, Form goal) {
    Match match =
        hypothesis == null || hypothesis.isTotality()
            ? null
            : hypothesis.matching(call, known.facts(), claims);
    if (hypothesis == null || match == null) {
      return null;
    }
    List<Fact> rest = new ArrayList<>(known.facts());
    for (Form premise : hypothesis.memberships()) {
      Form tree = hypothesis.at(match, premise.fromEnd(0));
      Fact member =
          Alternatives.first(rest, fact -> about(tree, fact, known) == null ? null : fact);
      if (member == null) {
        // The hypothesis needs a value of another tree, which has to be run first.
        Fact total = recursions.isCall(tree) ? lemmas.totality(tree) : null;
        return total == null ? null : using(known, total, goal, known);
      } else if (!match.unify(premise.fromEnd(1), member.proposition().fromEnd(1))) {
        return null;
      }
      rest.remove(member);
    }
    return using(known, lemmas.asFact(hypothesis.use(match)), goal, known.specifying(call));
  }

  /** The fact as one about this tree, if it is about one with equal arguments; or null. */
  private @Nullable Fact about(Form tree, Fact fact, Knowledge known) {
    Form claim = fact.proposition();
    Form same =
        theory.logic().isMembership(claim)
            ? solver.equal(known.facts(), tree, claim.fromEnd(0))
            : null;
    if (same == null || tree.equals(claim.fromEnd(0))) {
      return same == null ? null : fact;
    }
    Form wanted = claim.with(2, tree);
    Fact equation = new Fact(formulas.equation(tree, claim.fromEnd(0)), same);
    return new Fact(wanted, equation.rewriting(wanted, 2, fact.proof()));
  }

  /**
   * Goes on from {@code after} with what the implication concludes, or else by cases on a premise
   * that may hold. Null if one does not.
   */
  private @Nullable Supplier<@Nullable Form> using(
      Knowledge known, Fact implication, Form goal, Knowledge after) {
    Form claim = implication.proposition();
    if (!claim.isFunctionType()) {
      return () -> proveWith(after, implication, goal);
    }
    Form premise = claim.argument(0);
    Form proof = proofOf(known, premise);
    if (proof != null) {
      return using(known, implication.given(proof), goal, after);
    }
    return isUndecided(known, premise)
        ? () -> prover.split(known, Logic.left(premise), goal, more -> prover.prove(more, goal))
        : null;
  }

  // Arithmetic does not know what a test that is no comparison is equal to, so it is replaced.
  private @Nullable Form proveWith(Knowledge known, Fact fact, Form goal) {
    if (formulas.names().equates("𝔹", fact.proposition())) {
      for (Fact equation : List.of(fact, fact.reversed())) {
        Form side = Logic.left(equation.proposition());
        if ((side.local() != null || recursions.isCall(side))
            && !Logic.right(equation.proposition()).contains(side)) {
          return prover.prove(prover.withCase(known, equation), goal);
        }
      }
    }
    return prover.proveWith(known, fact, goal);
  }

  /** The way on with one value in the place of two that the same call has, or null. */
  private @Nullable Supplier<@Nullable Form> byDeterminism(Knowledge known, Form goal) {
    Map<Form, Fact> earlier = new HashMap<>();
    for (Fact fact : known.facts()) {
      Form claim = fact.proposition();
      Fact other =
          theory.logic().isMembership(claim) && recursions.isCall(claim.fromEnd(0))
              ? earlier.putIfAbsent(claim.fromEnd(0), fact)
              : null;
      Fact same = other == null ? null : lemmas.determinism(fact, other);
      if (same != null) {
        Knowledge rest =
            known.withFacts(known.facts().stream().filter(each -> each != fact).toList());
        return () -> prover.prove(prover.substituting(rest, List.of(same)), goal);
      }
    }
    return null;
  }

  private @Nullable Form proofOf(Knowledge known, Form premise) {
    if (!theory.logic().isMembership(premise)) {
      return solver.prove(known.facts(), premise);
    }
    Fact member =
        Alternatives.first(
            known.facts().stream()
                .filter(each -> theory.logic().isMembership(each.proposition()))
                .filter(each -> each.proposition().fromEnd(1).equals(premise.fromEnd(1)))
                .toList(),
            each -> about(premise.fromEnd(0), each, known));
    return member == null ? null : member.proof();
  }

  // No case is made of a counter that runs out, since nothing could be proved there.
  private boolean isUndecided(Knowledge known, Form premise) {
    Form opposite = formulas.opposite(premise);
    return opposite != null
        && Forms.locals(premise).stream().noneMatch(each -> formulas.isNatural(each.form()))
        && solver.prove(known.facts(), opposite) == null;
  }

  private @Nullable Form concluded(Knowledge known, Fact lemma, Form goal) {
    Form claim = lemma.proposition();
    if (!claim.isFunctionType()) {
      return solver.prove(Forms.plus(known.facts(), lemma), goal);
    }
    Form proof = proofOf(known, claim.argument(0));
    return proof == null ? null : concluded(known, lemma.given(proof), goal);
  }
}
