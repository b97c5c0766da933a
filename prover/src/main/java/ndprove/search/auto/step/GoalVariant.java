package ndprove.search.auto.step;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import ndprove.search.auto.logic.Chain;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;

/** A goal that would do in place of the current one, and how its proof gives the current one's. */
public record GoalVariant(Form goal, UnaryOperator<Form> justify) {

  /** The instances that a goal is rewritten with, each in both directions. */
  private static final int HYPOTHESES_USED = 4;

  /** The goal rewritten with the hypotheses in each direction, and last the goal as it is. */
  static List<GoalVariant> all(Theory theory, Sequent sequent, List<Fact> hypotheses) {
    List<Fact> equations =
        hypotheses.stream()
            .filter(fact -> theory.isEquation(fact.proposition()))
            .filter(fact -> !fact.proposition().isUnnamed() && !sequent.goal().isUnnamed())
            .map(
                fact ->
                    theory
                            .ordering()
                            .isGreater(
                                Logic.right(fact.proposition()), Logic.left(fact.proposition()))
                        ? fact.reversed()
                        : fact)
            .limit(HYPOTHESES_USED)
            .toList();
    List<List<Fact>> uses = new ArrayList<>();
    if (equations.size() > 1) {
      uses.add(equations);
      uses.add(equations.stream().map(Fact::reversed).toList());
    }
    for (Fact equation : equations) {
      uses.add(List.of(equation));
      uses.add(List.of(equation.reversed()));
    }
    Map<Form, GoalVariant> found = new LinkedHashMap<>();
    Rewriter rewriter = new Rewriter(theory, sequent.facts());
    for (List<Fact> use : uses) {
      for (GoalVariant variant : rewritten(theory, sequent.goal(), use)) {
        Chain rest = rewriter.rewrite(variant.goal());
        found.putIfAbsent(
            rest.result(), variant.then(new GoalVariant(rest.result(), rest::backward)));
      }
    }
    found.remove(sequent.goal());
    return Forms.plus(List.copyOf(found.values()), new GoalVariant(sequent.goal(), proof -> proof));
  }

  /** This variant, taken further. */
  public GoalVariant then(GoalVariant next) {
    return new GoalVariant(next.goal, proof -> justify.apply(next.justify.apply(proof)));
  }

  // Everywhere, and for a single equation also in each side of the goal alone.
  private static List<GoalVariant> rewritten(Theory theory, Form goal, List<Fact> equations) {
    Chain chain = Chain.of(goal);
    for (Fact equation : equations) {
      Form from = Logic.left(equation.proposition());
      if (!from.isConstructed() || from.size() > 1) {
        chain = chain.rewrite(equation, theory.normaliser());
      }
    }
    if (chain.links().isEmpty()) {
      return List.of();
    }
    List<GoalVariant> variants =
        new ArrayList<>(List.of(new GoalVariant(chain.result(), chain::backward)));
    Fact equation = equations.get(0);
    Form from = Logic.left(equation.proposition());
    if (equations.size() == 1
        && theory.isEquation(goal)
        && Logic.left(goal).contains(from)
        && Logic.right(goal).contains(from)) {
      for (int side = goal.count() - 2; side < goal.count(); side++) {
        Local place = new Local("z", Form.SET);
        Form replacement = place.form();
        Form motive =
            Binders.lambda(
                place, goal.with(side, Forms.replace(goal.argument(side), from, replacement)));
        variants.add(
            new GoalVariant(
                motive.apply(Logic.right(equation.proposition())),
                proof ->
                    Inference.of(Inference.Kind.REWRITE, equation.annotated(), motive, proof)));
      }
    }
    return variants;
  }
}
