package ndprove.search.auto.conjecture;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import ndprove.search.auto.logic.Chain;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.GoalVariant;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.testing.ConjectureTester;
import org.jspecify.annotations.Nullable;

/**
 * Prepares a generalisation that a variable outside the generalised part would spoil. If a claim
 * speaks of reverse xs and of length xs, the latter becomes length (reverse xs).
 */
record Alignment(Theory theory, ConjectureTester tester, Consumer<Form> wishes) {

  /** The conjecture after all such steps that the laws justify, or null if there is none. */
  @Nullable Conjecture of(Conjecture start) {
    Set<Form> calls = new LinkedHashSet<>(start.parts());
    calls.removeIf(call -> !call.isCall() || call.size() != 2 || call.fromEnd(0).local() == null);
    Conjecture current = start;
    for (Form inner : calls) {
      Form variable = inner.fromEnd(0);
      boolean keepsType = Objects.equals(theory.typeOf(inner), theory.typeOf(variable));
      for (Form measure : calls) {
        if (keepsType && !measure.equals(inner) && measure.fromEnd(0).equals(variable)) {
          Fact equation = justify(measure, measure.with(measure.count() - 1, inner));
          current = equation == null ? current : rewrite(current, equation);
        }
      }
    }
    return current == start ? null : current;
  }

  private @Nullable Fact justify(Form plain, Form aligned) {
    Form equation = theory.logic().equation(aligned, plain);
    if (equation == null) {
      return null;
    }
    Form proof = new Rewriter(theory, List.of()).prove(equation);
    if (proof == null && tester.isLikely(List.of(), equation)) {
      wishes.accept(equation);
    }
    return proof == null ? null : new Fact(equation, proof).reversed();
  }

  private Conjecture rewrite(Conjecture conjecture, Fact equation) {
    Chain goal = Chain.of(conjecture.conclusion()).rewrite(equation, theory.normaliser());
    List<Fact> premises = new ArrayList<>();
    for (Fact premise : conjecture.premises()) {
      premises.add(
          Chain.of(premise.proposition())
              .rewrite(equation, theory.normaliser())
              .forward(premise.proof()));
    }
    return Conjecture.of(
        premises,
        new GoalVariant(goal.result(), proof -> conjecture.justify().apply(goal.backward(proof))));
  }
}
