package ndprove.proof.tactic.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ndprove.elab.Probe;
import ndprove.elab.context.Hole;
import ndprove.elab.match.Closing;
import ndprove.kernel.Binder;
import ndprove.kernel.Conversion;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tactic.support.Advice;
import ndprove.proof.tactic.support.EquationType;
import ndprove.proof.tactic.support.LemmaLifting;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tree.GoalId;
import ndprove.proof.tree.LocalLemma;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;

/** {@code calc}: a lemma for each link of the chain, and {@code trans} between them. */
public final class Calculation {
  private Calculation() {}

  public static ProofState run(ProofState before, List<Expression> terms) {
    ProofState start = LemmaLifting.outOfTerm(before);
    EquationType goal = EquationType.of(start.target());
    if (goal == null) {
      throw StepFailure.of(
          "`calc` needs a goal that is an equation, and this is "
              + Advice.show(start.target(), start.context()),
          Advice.onShape(start.target()));
    }
    List<Value> values = valuesOf(terms, goal, start);
    ProofState state = start;
    List<GoalId> goals = new ArrayList<>();
    List<Expression> links = new ArrayList<>();
    for (int index = 1; index < values.size(); index++) {
      if (!Conversion.equal(values.get(index - 1), values.get(index))) {
        String name = Variables.forLemma("link", state);
        state = stating(name, goal.between(values.get(index - 1), values.get(index)), state);
        goals.add(state.goal().id());
        links.add(Trees.name(name));
        state = state.focus(1);
      }
    }
    state = joining(links, goal, state);
    // Each link's goal has gone in front of the one before.
    for (int index = 1; index < goals.size(); index++) {
      state = state.focus(index);
    }
    return state;
  }

  private static List<Value> valuesOf(List<Expression> terms, EquationType goal, ProofState state) {
    List<Value> values = new ArrayList<>();
    for (Expression term : terms) {
      boolean isFirst = values.isEmpty();
      Value side = isFirst ? goal.left() : values.size() == terms.size() - 1 ? goal.right() : null;
      Probe probe = state.probe();
      probe.solver().approximate(true);
      Value value = probe.check(term, goal.carrier());
      if (side != null
          && !Occurrences.any(side, Hole::isUnknown)
          && !probe.solver().unifies(side, value)) {
        throw new DiagnosticException(
            ErrorKind.TACTIC,
            term.span(),
            "the chain must %s the %s side of the goal, %s"
                .formatted(
                    isFirst ? "start at" : "end at",
                    isFirst ? "left" : "right",
                    Advice.show(side, state.context())),
            "`_` stands for that side.");
      }
      probe.finish();
      values.add(value);
    }
    return values;
  }

  /** The lemma's goal comes first, and then the rest. */
  private static ProofState stating(String name, Value link, ProofState state) {
    GoalId rest = GoalId.fresh();
    ProofNode use = new ProofNode.Filling(rest.hole(), List.of(rest));
    return LemmaLifting.stating(
        state,
        link,
        type -> state.assign(new ProofNode.Where(LocalLemma.of(name, type, List.of()), use)));
  }

  private static ProofState joining(List<Expression> links, EquationType goal, ProofState state) {
    if (links.isEmpty()) {
      return state.fill(goal.reflexivity(state.context()), List.of());
    }
    return state.best(
        List.of(
            () -> state.fill(chain("trans", links), List.of()),
            () -> byOwnLemma(links, goal, state)));
  }

  /** For a scope without {@code trans}. */
  private static ProofState byOwnLemma(
      List<Expression> links, EquationType goal, ProofState state) {
    List<Variable> points =
        Stream.of("x", "y", "z").map(name -> new Variable(name, goal.carrier())).toList();
    Value law = goal.between(points.get(0), points.get(2));
    for (int from = 1; from >= 0; from--) {
      law =
          Closing.arrow(
              Binder.ANONYMOUS, goal.between(points.get(from), points.get(from + 1)), law);
    }
    Value statement =
        Closing.pi(
            points.stream().map(point -> new Binder(point.name(), true)).toList(), points, law);
    String name = Variables.forLemma("joined", state);
    return LemmaLifting.stating(
        state,
        statement,
        type -> {
          LocalLemma lemma =
              LocalLemma.of(name, type, Variables.explicit(List.of("equation", "rest")));
          return goal.define(lemma, "equation", Trees.name("rest"), state)
              .assign(
                  new ProofNode.Where(lemma, new ProofNode.Filling(chain(name, links), List.of())));
        });
  }

  private static Expression chain(String transitivity, List<Expression> links) {
    return links.size() == 1
        ? links.get(0)
        : Trees.call(
            Trees.name(transitivity),
            links.get(0),
            chain(transitivity, links.subList(1, links.size())));
  }
}
