package ndprove.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import ndprove.elab.Probe;
import ndprove.elab.context.Hole;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Global;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Reduction;
import ndprove.kernel.Value;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** {@code exact}, {@code refine}, {@code assumption}, and the steps that only change the view. */
record TermSteps(State state, StepText step) {
  State refine() {
    boolean hasHoles =
        Texts.tokens(step.rest().text()).stream().anyMatch(token -> token.kind() == TokenKind.HOLE);
    if (step.word() == StepWord.EXACT && hasHoles) {
      throw step.failure("`exact` takes a complete term; `refine` makes a goal of each ?");
    }
    if (!hasHoles && !Occurrences.any(state.target(), Hole::isUnknown)) {
      return state.fill(Written.of(state, step.rest(), state.target()).text(), List.of());
    }
    Probe probe = state.probe();
    probe.check(Parser.expression(step.rest()), state.targetFor(probe, step.whole()));
    probe.settle();
    List<Pending> goals = new ArrayList<>();
    String term =
        Texts.replace(
            Texts.of(step.rest()),
            token -> {
              if (!token.equals("?") && !token.startsWith("{!")) {
                return null;
              }
              goals.add(
                  state
                      .offspring(goals.size())
                      .binding(
                          Texts.names(step.rest().text()).stream()
                              .filter(this::isRebound)
                              .toList()));
              return goals.get(goals.size() - 1).hole();
            });
    return state.fill(term, goals);
  }

  // A retired name in the user's term can only be meant as a new variable of a λ.
  private boolean isRebound(String name) {
    return state.first().retired().contains(name);
  }

  State assumption() {
    String name = findAssumption(state, state.target(), step.whole());
    if (name == null) {
      throw step.failure(
          "no hypothesis has the type " + state.context().show(state.goal().shown()));
    }
    return state.fill(name, List.of());
  }

  /** The latest hypothesis of this type, once its implicit arguments are filled in. */
  static @Nullable String findAssumption(State state, Value wanted, Span span) {
    List<Goal.Hypothesis> hypotheses = new ArrayList<>(state.goal().hypotheses());
    Collections.reverse(hypotheses);
    for (Goal.Hypothesis hypothesis : hypotheses) {
      try {
        Probe probe = state.probe();
        probe.check(
            new Expression.Name(span, hypothesis.name()),
            wanted == state.target() ? state.targetFor(probe, span) : wanted);
        if (probe.solver().failures().isEmpty()) {
          return hypothesis.name();
        }
      } catch (DiagnosticException anotherType) {
        Interrupted.poll();
      }
    }
    return null;
  }

  State view(List<String> remarks) {
    Pending first = state.first();
    UnaryOperator<Value> view = Unfolding::normalise;
    if (step.word() == StepWord.UNFOLD) {
      Set<Constant> functions = new HashSet<>();
      for (String name : Texts.names(step.rest().text())) {
        functions.add(unfoldable(name, remarks));
      }
      view = target -> Unfolding.unfold(first.view().apply(target), functions);
    }
    List<Pending> goals = new ArrayList<>(state.pending);
    goals.set(0, new Pending(first.number(), first.retired(), view));
    return state.reorder(goals);
  }

  private Constant unfoldable(String name, List<String> remarks) {
    Value named = state.probe().infer(new Expression.Name(step.rest(), name), false).value();
    if (!(named instanceof Global global
        && global.constant().definition() instanceof Definition.Function)) {
      throw step.failure(name + " is not a defined function");
    }
    Constant function = global.constant();
    Value shown = state.goal().shown();
    List<Value> calls = new ArrayList<>();
    Predicate<Value> unfolds =
        part ->
            part instanceof Global call
                && call.constant() == function
                && calls.add(call)
                && Reduction.unfoldOnce(call) != null;
    if (!Occurrences.any(shown, unfolds)) {
      remarks.add(
          calls.isEmpty()
              ? "no call of " + name + " is left in the goal"
              : "no clause of " + name + " applies to " + state.context().show(calls.get(0)));
    }
    return function;
  }
}
