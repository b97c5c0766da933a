package ndprove.proof.tactic.term;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.core.Typed;
import ndprove.elab.match.Abstraction;
import ndprove.elab.match.Closing;
import ndprove.elab.match.Parts;
import ndprove.kernel.Binder;
import ndprove.kernel.Evaluator;
import ndprove.kernel.FoldedEquality;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.expression.Syntax;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.tactic.support.CompleteTerm;
import ndprove.proof.tactic.support.EquationType;
import ndprove.proof.tactic.support.LemmaLifting;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tree.LocalLemma;
import ndprove.proof.tree.ProofNode;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** {@code clear}, {@code revert} and {@code generalize}. */
public record HypothesisSteps(ProofState state) {
  public ProofState clear(List<String> names) {
    for (Hypothesis cleared : named(names)) {
      if (!(cleared.value() instanceof Variable variable)) {
        continue;
      }
      if (Occurrences.mentions(state.target(), variable)) {
        throw StepFailure.of(cleared.name() + " cannot be cleared, since the goal mentions it");
      }
      for (Hypothesis other : Variables.withDependents(state.goal(), List.of(variable))) {
        if (!names.contains(other.name())) {
          throw StepFailure.of(
              cleared.name() + " cannot be cleared, since " + other.name() + " depends on it",
              "Clear them together.");
        }
      }
    }
    return LemmaLifting.hiding(state, names, true);
  }

  /** The goal becomes a lemma that has yet to introduce the hypotheses. */
  public ProofState revert(List<String> names) {
    ProofState start = LemmaLifting.outOfTerm(state);
    List<Hypothesis> asked = new HypothesisSteps(start).named(names);
    List<Hypothesis> all =
        Variables.withDependents(start.goal(), asked.stream().map(Hypothesis::value).toList());
    List<String> reverted = all.stream().map(Hypothesis::name).toList();
    Value statement = start.target();
    // Each binder has its name even if nothing mentions it, for `intro` to give back.
    for (int index = all.size() - 1; index >= 0; index--) {
      Hypothesis last = all.get(index);
      Binder binder = new Binder(last.name(), false);
      statement =
          last.value() instanceof Variable variable
              ? Closing.pi(binder, variable, statement)
              : Closing.arrow(binder, last.type(), statement);
    }
    List<Expression> arguments = reverted.stream().map(Syntax::variable).toList();
    return LemmaLifting.hiding(
        through(start, statement, List.of(), arguments, reverted), reverted, true);
  }

  public ProofState generalize(Expression term, String name, @Nullable String equation) {
    Variables.requireNew(name, List.of(), state.goal());
    ProofState start = LemmaLifting.outOfTerm(state);
    CompleteTerm complete = CompleteTerm.of(start, term, null);
    Typed meaning = complete.typed();
    Variable variable = new Variable(name, meaning.type());
    Value general = abstracted(start.shown(), meaning.value(), variable);
    if (!Occurrences.mentions(general, variable)) {
      throw StepFailure.of(
          start.context().show(meaning.value()) + " does not occur in the goal",
          "To generalise it in a hypothesis too, `revert` that first.");
    }
    List<String> parameters = new ArrayList<>(List.of(name));
    List<Expression> arguments = new ArrayList<>(List.of(complete.syntax()));
    if (equation != null) {
      Variables.requireNew(equation, parameters, state.goal());
      Global remembered = (Global) EquationType.inUse(state).between(meaning, variable);

      general = Closing.arrow(Binder.ANONYMOUS, remembered, general);
      parameters.add(equation);
      arguments.add(new EquationType(remembered).reflexivity(start.context()));
    }
    try {
      return through(
          start,
          Closing.pi(new Binder(name, false), variable, general),
          parameters,
          arguments,
          List.of());
    } catch (DiagnosticException error) {
      throw error.diagnostic().kind() != ErrorKind.TYPE
          ? error
          : StepFailure.of(
              "the goal makes no sense with a variable for "
                  + start.context().show(meaning.value()),
              "Something in it has a type that mentions that; `revert` it first.");
    }
  }

  /** Replaces the term where it is written, and only failing that wherever it is computed. */
  private static Value abstracted(Value goal, Value sought, Variable variable) {
    Value written = replaceWritten(goal, PartialEvaluation.tidy(sought), variable);
    return Occurrences.mentions(written, variable)
        ? written
        : new Abstraction(sought, variable).apply(goal);
  }

  private static Value replaceWritten(Value value, Value sought, Variable variable) {
    Value forced = Evaluator.force(value);
    return FoldedEquality.holds(forced, sought)
        ? variable
        : Parts.map(forced, part -> replaceWritten(part, sought, variable));
  }

  private static ProofState through(
      ProofState start,
      Value statement,
      List<String> parameters,
      List<Expression> arguments,
      List<String> rebound) {
    String name = Variables.forLemma("lemma", start);
    ProofNode use = new ProofNode.Filling(Trees.call(Trees.name(name), arguments), List.of());
    return LemmaLifting.stating(
        start,
        statement,
        rebound,
        type ->
            start.assign(
                new ProofNode.Where(
                    LocalLemma.of(name, type, Variables.explicit(parameters)), use)));
  }

  private List<Hypothesis> named(List<String> names) {
    return names.stream().map(name -> Variables.required(name, state.goal())).toList();
  }
}
