package ndprove.search.auto.conjecture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.GoalVariant;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.testing.ConjectureTester;
import org.jspecify.annotations.Nullable;

/** The lemmas that would finish a goal on which rewriting and splitting are stuck. */
public final class Conjectures {

  /** The instances of the induction hypothesis that may become premises of a lemma. */
  private static final int HYPOTHESES_KEPT = 2;

  private final Theory theory;
  private final ConjectureTester tester;
  private final Generaliser generaliser;
  private final Consumer<Form> wishes;

  /** {@code wishes} hears of equations that would help, for discovery to look into. */
  public Conjectures(Theory theory, ConjectureTester tester, Consumer<Form> wishes) {
    this.wishes = wishes;
    this.theory = theory;
    this.tester = tester;
    this.generaliser = new Generaliser(theory, tester);
  }

  /** The smallest first. There are none if the goal is false. */
  public List<Conjecture> of(Sequent sequent, List<Fact> hypotheses, List<GoalVariant> variants) {
    List<Fact> facts = useful(sequent.facts());
    List<Fact> informed = informed(facts, hypotheses);
    ConjectureTester.Verdict verdict = tester.test(Fact.propositions(facts), sequent.goal());
    List<Conjecture> found = new ArrayList<>();
    if (verdict != ConjectureTester.Verdict.FALSE
        && !sequent.goal().isUnnamed()
        && !theory.logic().isAbsurd(sequent.goal())) {
      for (GoalVariant variant : variants) {
        GoalVariant inner = withoutContext(facts, variant);
        found.add(generalise(generaliser.trim(Conjecture.of(facts, inner))));
        if (inner != variant) {
          found.add(generalise(generaliser.trim(Conjecture.of(facts, variant))));
        }
      }
      List<Fact> advanced = advanced(informed);
      if (advanced.size() < informed.size()
          && (verdict == ConjectureTester.Verdict.UNTESTABLE
              || tester.isLikely(Fact.propositions(advanced), sequent.goal()))) {
        // Of two lemmas of one size, that which builds on the hypothesis is tried first.
        found.add(
            0,
            generalise(
                generaliser.trim(Conjecture.of(advanced, variants.get(variants.size() - 1)))));
      }
      for (GoalVariant variant : variants) {
        Conjecture aligned =
            new Alignment(theory, tester, wishes)
                .of(generaliser.trim(Conjecture.of(facts, variant)));
        if (aligned != null) {
          found.add(generalise(aligned));
        }
      }
      if (!informed.isEmpty()) {
        Conjecture whole = Conjecture.of(informed, variants.get(variants.size() - 1));
        found.add(generalise(generaliser.trim(generaliser.abstractParts(whole))));
      }
    }
    found.removeIf(
        conjecture ->
            theory.logic().isAbsurd(conjecture.conclusion()) && conjecture.premises().isEmpty());
    found.sort(Comparator.comparing(Conjecture::size));
    return found;
  }

  /**
   * The goal under a hypothesis about all members of a tree, with variables for the calls that the
   * two share; null if there are none, or if the tests refute it.
   */
  public @Nullable Conjecture under(Fact hypothesis, Sequent sequent) {
    GoalVariant goal = new GoalVariant(sequent.goal(), same -> same);
    Conjecture current = generaliser.trim(Conjecture.of(useful(sequent.facts()), goal));
    List<Form> own = current.parts();
    current = current.assuming(hypothesis);
    for (Form part : new LinkedHashSet<>(Forms.parts(hypothesis.proposition()))) {
      Form type = part.isCall() && own.contains(part) ? theory.typeOf(part) : null;
      if (type != null && current.parts().contains(part)) {
        Local variable = new Local("_", type);
        current =
            current.generalise(variable, part, form -> Forms.replace(form, part, variable.form()));
      }
    }
    return current.values().isEmpty()
            || sequent.goal().isUnnamed()
            || generaliser.test(current) == ConjectureTester.Verdict.FALSE
        ? null
        : current;
  }

  List<Fact> informed(List<Fact> facts, List<Fact> hypotheses) {
    List<Fact> all = new ArrayList<>(facts);
    // Rewriting has no use for the instances of a quantified fact, but a lemma has.
    for (Fact general : facts) {
      Law law = general.proposition().isFunctionType() ? theory.law(general) : null;
      if (law != null
          && law.statement().premises().size() == 1
          && !law.statement().variables().isEmpty()) {
        facts.stream()
            .map(fact -> law.from(fact, theory.normaliser()))
            .filter(Objects::nonNull)
            .forEach(all::add);
      }
    }
    all.addAll(Forms.first(HYPOTHESES_KEPT, useful(hypotheses)));
    return all;
  }

  // A membership that a hypothesis has turned into another fact is best forgotten.
  private List<Fact> advanced(List<Fact> facts) {
    List<Fact> paths =
        facts.stream().filter(fact -> theory.logic().isMembership(fact.proposition())).toList();
    List<Fact> rest = new ArrayList<>(facts);
    for (Fact path : paths) {
      if (facts.stream().anyMatch(later -> later != path && later.proof().contains(path.proof()))) {
        rest.remove(path);
      }
    }
    return rest;
  }

  // An equation that defines a variable has been used up by rewriting.
  public List<Fact> useful(List<Fact> facts) {
    return facts.stream()
        .filter(fact -> !fact.proposition().isUnnamed())
        .filter(
            fact ->
                !theory.isEquation(fact.proposition())
                    || Logic.left(fact.proposition()).local() == null)
        .toList();
  }

  Conjecture generalise(Conjecture conjecture) {
    Conjecture general =
        generaliser.detach(generaliser.separateVariables(generaliser.abstractParts(conjecture)));
    Form claim = general.conclusion();
    boolean isBackwards =
        theory.isEquation(claim)
            && theory.ordering().isGreater(Logic.right(claim), Logic.left(claim));
    return isBackwards ? general.reversed() : general;
  }

  // From f a ≡ f b to a ≡ b, as deeply as the tests allow.
  private GoalVariant withoutContext(List<Fact> facts, GoalVariant variant) {
    Form goal = variant.goal();
    if (!theory.isEquation(goal)) {
      return variant;
    }
    GoalVariant best = variant;
    Form left = Logic.left(goal);
    Form right = Logic.right(goal);
    Local place = new Local("z", Form.SET);
    UnaryOperator<Form> context = inner -> inner;
    for (int at = onlyDifference(left, right); at >= 0; at = onlyDifference(left, right)) {
      context = around(context, left, at);
      left = left.argument(at);
      right = right.argument(at);
      Form equation =
          left.isClosed() && right.isClosed() ? theory.logic().equation(left, right) : null;
      if (equation != null && tester.isLikely(Fact.propositions(facts), equation)) {
        Form motive =
            Binders.lambda(
                place, Logic.withSides(goal, context.apply(place.form()), Logic.right(goal)));
        best =
            variant.then(
                new GoalVariant(
                    equation,
                    proof ->
                        Inference.of(
                            Inference.Kind.REWRITE,
                            new Fact(equation, proof).annotated(),
                            motive,
                            Inference.REFLEXIVITY)));
      }
    }
    return best;
  }

  private static UnaryOperator<Form> around(UnaryOperator<Form> context, Form parent, int at) {
    return inner -> context.apply(parent.with(at, inner));
  }

  private static int onlyDifference(Form left, Form right) {
    int found = -1;
    boolean isAlike = left.head().equals(right.head()) && left.count() == right.count();
    for (int at = 0; isAlike && at < left.count(); at++) {
      if (!left.argument(at).equals(right.argument(at))) {
        isAlike = found < 0 && left.isReplaceable(at);
        found = at;
      }
    }
    return isAlike ? found : -1;
  }
}
