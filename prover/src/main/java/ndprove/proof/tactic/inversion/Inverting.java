package ndprove.proof.tactic.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.choice.MembershipType;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.expression.Syntax;
import ndprove.proof.goal.TypeShape;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tactic.split.CaseAnalysis;
import ndprove.proof.tactic.support.Advice;
import ndprove.proof.tactic.support.EquationType;
import ndprove.proof.tactic.support.LemmaLifting;
import ndprove.proof.tactic.support.NewNames;
import ndprove.proof.tactic.support.ValueWriter;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tactic.term.Having;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** {@code invert}: chooses by the form of the hypothesis how to take one layer off it. */
public final class Inverting {
  private Inverting() {}

  public static ProofState run(ProofState before, Expression subject, List<String> names) {
    String name = Syntax.nameOf(subject);
    ProofState state = before;
    if (name == null || before.context().local(name) == null) {
      name = Variables.fresh("h", names::contains, before.context());
      state = new Having(before, name).define(subject);
    }
    state = LemmaLifting.toVariable(state, Trees.name(name));
    // The lemmas that follow must see the hypothesis, and be able to change its type.
    state =
        LemmaLifting.toClause(state, Objects.requireNonNull(state.context().local(name)).value());
    Value type = Objects.requireNonNull(state.context().local(name)).type();
    InvertedHypothesis hypothesis = new InvertedHypothesis(state, name, type, names);
    EquationType equation = EquationType.of(type);
    ProofState next = null;
    Value[] parts = {type};
    if (Evaluator.whnf(type) instanceof Global claim && MembershipType.isClaim(claim)) {
      next = new MembershipInversion(hypothesis, claim).run();
      parts = new Value[] {MembershipType.tree(claim)};
    } else if (equation != null) {
      next = new Injection(hypothesis, equation).run();
      next = next == null ? new ConnectiveInversion(hypothesis, equation).run() : next;
      parts = new Value[] {equation.left(), equation.right()};
    }
    for (int index = 0; next == null && index < parts.length; index++) {
      next = onCondition(hypothesis, parts[index]);
    }
    if (next != null) {
      return next;
    }
    List<String> advice = new ArrayList<>(Advice.onStuck(state.context(), parts));
    if (advice.isEmpty()) {
      advice.add(
          Evaluator.whnf(type) instanceof Value.Pi
              ? "Give it its arguments first."
              : equation == null
                  ? "Try `cases " + name + "`."
                  : "To use an equation, try `rewrite`.");
    }
    throw StepFailure.of(
        "there is no layer to take off " + name + " : " + Advice.show(type, state.context()),
        advice);
  }

  /** For a part that waits for a test, as an {@code if} does: one goal for each answer. */
  private static @Nullable ProofState onCondition(InvertedHypothesis hypothesis, Value part) {
    Value condition = Advice.awaitedBy(part);
    Value type = condition == null ? null : Types.of(condition);
    if (condition == null || type == null || TypeShape.of(type) != TypeShape.ENUMERATION) {
      return null;
    }
    NewNames names = new NewNames(hypothesis.given(), hypothesis.state().goal(), null);
    boolean isVariable = Evaluator.whnf(condition) instanceof Variable;
    String equation = isVariable && names.givenCount() == 0 ? null : names.next("eq");
    names.finish("the equation that says how the test came out");
    return ValueWriter.best(
        hypothesis.state(),
        writer -> CaseAnalysis.run(writer.state(), writer.require(condition), List.of(), equation));
  }
}
