package ndprove.search.auto.conjecture;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.GoalVariant;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Numbers;
import ndprove.search.auto.term.Signature;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.ConjectureTester;
import org.jspecify.annotations.Nullable;

/** The lemmas that would close a case whose facts no test meets. */
public final class Contradictions {
  private final Theory theory;
  private final ConjectureTester tester;
  private final Conjectures conjectures;
  private final @Nullable Form falsehood;

  public Contradictions(
      Theory theory, ConjectureTester tester, Conjectures conjectures, List<Symbol> visible) {
    this.theory = theory;
    this.tester = tester;
    this.conjectures = conjectures;
    this.falsehood =
        visible.stream()
            .filter(each -> each.isNamed() && Logic.isPlainData(Form.of(each)))
            .sorted(Comparator.comparing(each -> each.constructors().size()))
            .map(this::falsehoodOf)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }

  // An empty type, or an equation between two constructors.
  private @Nullable Form falsehoodOf(Symbol type) {
    List<Form> values = new ArrayList<>(Logic.nullaryConstructors(Form.of(type)));
    if (Numbers.isNaturals(type)) {
      values.add(Signature.numeral(type, BigInteger.ONE));
    }
    if (type.constructors().isEmpty()) {
      return Form.of(type);
    }
    return values.size() < 2 ? null : theory.logic().equation(values.get(0), values.get(1));
  }

  /** There are none if some test meets the facts. */
  public List<Conjecture> of(Sequent sequent, List<Fact> hypotheses) {
    List<Fact> facts = conjectures.useful(sequent.facts());
    if (facts.isEmpty() || !isVacuous(facts)) {
      return List.of();
    }
    List<Conjecture> found = new ArrayList<>(among(facts, sequent.goal()));
    List<Fact> informed = conjectures.informed(facts, hypotheses);
    if (informed.size() > facts.size()) {
      found.addAll(among(informed, sequent.goal()));
    }
    found.sort(Comparator.comparing(Conjecture::size));
    return found;
  }

  private boolean isVacuous(List<Fact> facts) {
    return tester.test(Fact.propositions(facts), null) == ConjectureTester.Verdict.VACUOUS;
  }

  // A lemma concludes the opposite of one fact: of the largest, or of the last case split.
  private List<Conjecture> among(List<Fact> facts, Form goal) {
    List<Fact> core = Generaliser.fewest(facts, this::isVacuous);
    List<Conjecture> found = new ArrayList<>();
    for (Fact fact : core) {
      List<Fact> others = new ArrayList<>(core);
      others.remove(fact);
      GoalVariant opposite = opposite(fact);
      if (opposite != null) {
        found.add(0, conjectures.generalise(Conjecture.of(others, opposite)));
      }
    }
    if (!found.isEmpty()) {
      Conjecture largest =
          Collections.max(found, Comparator.comparing(each -> each.conclusion().size()));
      return Stream.of(found.get(0), largest).distinct().toList();
    } else if (falsehood != null) {
      return List.of(
          Conjecture.of(core, new GoalVariant(falsehood, proof -> Inference.absurd(proof))));
    }
    return goal.isUnnamed()
        ? List.of()
        : List.of(Conjecture.of(core, new GoalVariant(goal, same -> same)));
  }

  private @Nullable GoalVariant opposite(Fact fact) {
    Form equation = fact.proposition();
    if (!theory.isEquation(equation) || !Logic.right(equation).isConstructed()) {
      return null;
    }
    Form value = Logic.right(equation);
    List<Symbol> constructors = ((Symbol) value.head()).dataType().constructors();
    if (constructors.size() != 2 || constructors.stream().anyMatch(each -> each.fields() > 0)) {
      return null;
    }
    Form other =
        Form.of(constructors.get(1 - constructors.indexOf(value.head())), value.arguments());
    Form motive = Forms.motive(equation, Logic.left(equation));
    Form denial = Logic.withSides(equation, Logic.left(equation), other);
    return new GoalVariant(
        denial,
        proof ->
            Inference.absurd(
                Inference.of(
                    Inference.Kind.TRANSPORT,
                    new Fact(denial, proof).annotated(),
                    motive,
                    fact.annotated())));
  }
}
