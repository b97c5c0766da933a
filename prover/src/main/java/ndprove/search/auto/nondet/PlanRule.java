package ndprove.search.auto.nondet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Rule;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Finds a plan of choices for a goal that asks for one. The plan is unfolded as far as the goal
 * looks into it, and what is left open is filled with the plans that the facts speak of.
 */
public final class PlanRule implements Rule {

  /** The partial plans for one goal, and the nodes of each. */
  private static final int MOST_SKETCHES = 32;

  /** The ways to complete one of them: enough for three known plans in three places. */
  private static final int MOST_FILLINGS = 27;

  /** The plans that pass the tests and get a proof attempt. */
  private static final int PLANS_TRIED = 4;

  private final Theory theory;
  private final Pairs pairs;
  private final Symbol end;
  private final Symbol node;

  private PlanRule(Theory theory, Symbol end, Symbol node) {
    this.theory = theory;
    this.pairs = new Pairs(theory);
    this.end = end;
    this.node = node;
  }

  /** The rule, if the statement mentions a type of binary trees with a decision at each node. */
  public static List<Rule> forStatement(Theory theory, Form statement) {
    for (Symbol type : Forms.symbols(theory.normalise(statement))) {
      if (Logic.isPlainData(Form.of(type)) && type.constructors().size() == 2) {
        Symbol node = type.constructors().get(1);
        List<Form> fields = Local.types(theory.telescope(node.type()).variables());
        if (type.constructors().get(0).fields() == 0
            && fields.size() == 3
            && ChoiceRules.isEnumeration(fields.get(0))
            && Collections.frequency(fields, Form.of(type)) == 2) {
          return List.of(new PlanRule(theory, type.constructors().get(0), node));
        }
      }
    }
    return List.of();
  }

  @Override
  public @Nullable Supplier<@Nullable Form> reduction(
      Sequent sequent, List<Fact> instances, Subgoals subgoals) {
    return pairs.isConjunction(sequent.goal()) ? () -> pairs.both(sequent, subgoals.free()) : null;
  }

  @Override
  public @Nullable Form prove(Sequent sequent, Subgoals subgoals) {
    List<Local> fields =
        Pairs.isPair(sequent.goal()) ? pairs.fieldsOf(sequent.goal()).variables() : List.of();
    if (fields.isEmpty() || fields.get(0).type().head() != node.dataType()) {
      return null;
    }
    Form claim = Binders.lambda(fields.get(0), fields.get(1).type());
    List<Form> sketches = new ArrayList<>();
    sketch(unknown(), claim, sketches);
    List<Form> known = knownPlans(sequent);
    int tried = 0;
    for (Form sketch : sketches) {
      for (Form plan : fillings(sketch, open(sketch, claim), known)) {
        if (tried < PLANS_TRIED
            && !subgoals.tester().isFalse(sequent.withGoal(claim.apply(ended(plan, sketch))))) {
          tried++;
          Form proof = pairs.pair(sequent, ended(plan, sketch), subgoals);
          if (proof != null) {
            return proof;
          }
        }
      }
    }
    for (Local variable : Forms.locals(sequent.goal())) {
      if (ChoiceRules.isEnumeration(variable.type()) && sequent.isPatternVariable(variable)) {
        return subgoals.split(sequent, variable.form());
      }
    }
    return sketches.size() == 1 && sketches.get(0).isConstructed()
        ? byLastPart(sequent, sketches.get(0), claim, known, subgoals)
        : null;
  }

  private Form unknown() {
    return new Local("ch", Form.of(node.dataType())).form();
  }

  /** Adds the ways to unfold the plan until the claim no longer selects a part of an unknown. */
  private void sketch(Form plan, Form claim, List<Form> sketches) {
    List<Form> selections =
        Forms.parts(theory.normalise(claim.apply(plan))).stream()
            .filter(part -> part.isCall() && part.count() == 1 && part.argument(0).local() != null)
            .filter(
                part ->
                    plan.contains(part.argument(0))
                        && !theory.calls().isRecursive((Symbol) part.head()))
            .filter(part -> part.argument(0).equals(theory.normaliser().run(part).obstacle()))
            .toList();
    if (selections.isEmpty() || plan.size() > MOST_SKETCHES) {
      sketches.add(plan);
      return;
    }
    Form selected = selections.get(0).argument(0);
    Symbol decisions = (Symbol) node.type().argument(0).head();
    Set<Form> outcomes = new HashSet<>();
    Form left = unknown();
    Form right = unknown();
    for (Symbol decision : decisions.constructors()) {
      Form longer = Forms.replace(plan, selected, Form.of(node, Form.of(decision), left, right));
      if (sketches.size() < MOST_SKETCHES && outcomes.add(theory.normalise(claim.apply(longer)))) {
        sketch(longer, claim, sketches);
      }
    }
  }

  /** The unknowns of the sketch on which the claim still depends. */
  private List<Local> open(Form sketch, Form claim) {
    Form rest = theory.normalise(claim.apply(sketch));
    return Forms.locals(sketch).stream().filter(part -> rest.contains(part.form())).toList();
  }

  private List<Form> knownPlans(Sequent sequent) {
    Set<Form> plans = new LinkedHashSet<>();
    for (Form claim : sequent.claims()) {
      for (Form call : Forms.parts(claim)) {
        if (call.isCall() && theory.calls().isRecursive((Symbol) call.head())) {
          call.arguments().stream()
              .filter(part -> Form.of(node.dataType()).equals(theory.typeOf(part)))
              .forEach(plans::add);
        }
      }
    }
    return Forms.plus(List.copyOf(plans), Form.of(end));
  }

  private static List<Form> fillings(Form sketch, List<Local> unknowns, List<Form> known) {
    List<Form> plans = List.of(sketch);
    for (Local unknown : unknowns) {
      plans =
          plans.stream()
              .flatMap(plan -> known.stream().map(part -> Forms.substitute(plan, unknown, part)))
              .limit(MOST_FILLINGS)
              .toList();
    }
    return plans;
  }

  /** The plan with nothing more in the places of the sketch's unknowns. */
  private Form ended(Form plan, Form sketch) {
    Map<Local, Form> ends = new HashMap<>();
    Forms.locals(sketch).forEach(unknown -> ends.put(unknown, Form.of(end)));
    return Forms.substitute(plan, ends);
  }

  /** Leaves the part of the plan that is used last, which is the first, to a goal of its own. */
  private @Nullable Form byLastPart(
      Sequent sequent, Form sketch, Form claim, List<Form> known, Subgoals subgoals) {
    List<Local> open = open(sketch, claim);
    if (open.size() < 2 || sequent.goal().count() < 2) {
      return null;
    }
    Local last = open.get(0);
    Form filled = fillings(sketch, open.subList(1, open.size()), known).get(0);
    Form plans = Binders.lambda(last, filled);
    Form goal = sequent.goal();
    Form rest = claim.apply(ended(plans, sketch).apply(last.form()));
    Form smaller = theory.normalise(goal.with(goal.count() - 1, Binders.lambda(last, rest)));
    Form proof = goal.fromEnd(0).isLambda() ? subgoals.prove(sequent.withGoal(smaller)) : null;
    if (proof == null) {
      return null;
    }
    Symbol exists = (Symbol) goal.head();
    Local holds = new Local("holds", rest);
    Form repacked =
        Form.of(exists.constructors().get(0), goal.arguments())
            .apply(ended(plans, sketch).apply(last.form()), holds.form());
    return Inference.about(
        Inference.Kind.INVERSION,
        exists,
        Inference.of(Inference.Kind.ANNOTATION, smaller, proof),
        List.of(Binders.lambdas(List.of(last, holds), repacked)));
  }
}
