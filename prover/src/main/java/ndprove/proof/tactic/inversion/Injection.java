package ndprove.proof.tactic.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.elab.core.Equality;
import ndprove.elab.core.Typed;
import ndprove.elab.match.Closing;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.state.ProofState;
import ndprove.proof.tactic.split.Absurdity;
import ndprove.proof.tactic.support.EquationType;
import ndprove.proof.tactic.support.NewNames;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** {@code invert} on an equation between constructors. */
record Injection(InvertedHypothesis hypothesis, EquationType equation) {
  /** Null unless each side shows a constructor. */
  @Nullable ProofState run() {
    ProofState state = hypothesis.state();
    if (!(exposed(equation.left()) instanceof Global left
        && exposed(equation.right()) instanceof Global right
        && left.isConstructed()
        && right.isConstructed())) {
      return null;
    }
    if (left.constant() != right.constant()) {
      return Absurdity.run(state, hypothesis.syntax());
    }
    List<Value> statements = statements(left, right);
    NewNames names = hypothesis.names();
    List<String> parts = new ArrayList<>();
    for (int index = 1; index <= statements.size(); index++) {
      parts.add(
          index == statements.size()
              ? names.next(hypothesis.name())
              : names.nextBeside(hypothesis.name()));
    }
    names.finish("an equation for each field in which the sides differ");
    for (int index : hypothesis.orderOf(parts)) {
      state =
          InvertedHypothesis.byLemma(
              state,
              parts.get(index),
              statements.get(index),
              List.of("equation"),
              (lemma, at) ->
                  equation.define(lemma, "equation", equation.reflexivity(at.context()), at),
              writer -> List.of(hypothesis.syntax()));
    }
    state = hypothesis.dropped(state, parts);
    for (String part : names.givenCount() == 0 ? parts : List.<String>of()) {
      state = substituting(part, state);
    }
    return state;
  }

  private static Value exposed(Value side) {
    return Naturals.expose(Evaluator.whnf(side));
  }

  /** For each field that differs, that the constructor is injective in it. */
  private List<Value> statements(Global left, Global right) {
    Constant constructor = left.constant();
    int first = constructor.asConstructor().parameters();
    Value[][] sides = {left.arguments(), right.arguments()};
    Value ofConstructor =
        Types.ofConstructor(constructor, (Global) Evaluator.whnf(equation.carrier()));
    Value[] rest = {ofConstructor, ofConstructor};
    List<Variable> variables = new ArrayList<>();
    List<Value> conclusions = new ArrayList<>();
    for (int index = first; index < left.argumentCount(); index++) {
      Value.Pi[] fields = {(Value.Pi) Evaluator.whnf(rest[0]), (Value.Pi) Evaluator.whnf(rest[1])};
      boolean sameType = Conversion.equal(fields[0].domain(), fields[1].domain());
      boolean differs = !sameType || !Conversion.equal(sides[0][index], sides[1][index]);
      for (int side = 0; side < 2; side++) {
        if (differs) {
          Variable variable = new Variable(side == 0 ? "x" : "y", fields[side].domain());
          variables.add(variable);
          sides[side][index] = variable;
        }
        rest[side] = fields[side].instantiate(sides[side][index]);
      }
      if (differs && sameType) {
        conclusions.add(
            new Equality(equation.type().constant())
                .between(new Typed(sides[0][index], fields[0].domain()), sides[1][index]));
      }
    }
    Value premise =
        equation.between(new Global(constructor, sides[0]), new Global(constructor, sides[1]));
    List<Binder> binders =
        variables.stream().map(variable -> new Binder(variable.name(), true)).toList();
    return conclusions.stream()
        .map(
            conclusion ->
                Closing.pi(
                    binders, variables, Closing.arrow(Binder.ANONYMOUS, premise, conclusion)))
        .toList();
  }

  /** If a side of the equation is a variable, the other takes its place. */
  private static ProofState substituting(String part, ProofState state) {
    EquationType known =
        Objects.requireNonNull(EquationType.of(Variables.required(part, state.goal()).type()));
    if (!isSolvedBy(known.left(), known.right()) && !isSolvedBy(known.right(), known.left())) {
      return state;
    }
    // Under a `with` the name stays in scope, for a proof that was written with it in mind.
    ProofNode.Alternative only =
        ProofNode.Alternative.of(known.reflexivity(state.context()), List.of());
    return state.assign(new ProofNode.WithSplit(List.of(Trees.name(part)), null, List.of(only)));
  }

  private static boolean isSolvedBy(Value side, Value other) {
    return Evaluator.whnf(side) instanceof Variable variable
        && !Occurrences.mentions(other, variable);
  }
}
