package ndprove.session.handler;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import ndprove.elab.context.Context;
import ndprove.elab.scope.Scope;
import ndprove.hint.Hint;
import ndprove.hint.Hints;
import ndprove.kernel.Value;
import ndprove.limit.Worker;
import ndprove.proof.goal.Goal;
import ndprove.search.auto.Answer;
import ndprove.search.auto.Auto;
import ndprove.search.auto.Problem;
import ndprove.search.auto.Solution;
import ndprove.search.refute.Refutation;
import ndprove.search.refute.Refuter;
import ndprove.session.output.Line;
import ndprove.session.output.Output;
import ndprove.session.output.Prose;
import ndprove.session.proving.GoalView;
import ndprove.session.proving.OpenProof;
import ndprove.session.turn.Turn;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.text.Margins;

/** The steps that search: for a counterexample, and for a proof. */
record Searches(Turn turn, OpenProof proof) {
  /**
   * A true statement uses its whole budget, and a step must not be felt: this is a few
   * milliseconds.
   */
  static final long STEPS_FOR_FACT = Refuter.MOMENT / 15;

  private static final int MOST_HINTS = 8;
  private static final int HINT_COLUMN = 30;

  void hint() {
    if (Refuter.refute(proof.context().variables(), goal(), Refuter.MOMENT)
        instanceof Refutation.Counterexample found) {
      turn.say(
          Output.prose(
              "the goal is false: " + found.summary(this::show) + "; `undo` takes a step back"));
      return;
    }
    Worker.announce("trying steps");
    List<Hint> hints = Hints.of(proof.proof(), proof.name(), proof.topLevel().module());
    for (Hint hint : hints.subList(0, Math.min(hints.size(), MOST_HINTS))) {
      String line = Prose.padded(hint.step() + " ", HINT_COLUMN) + effectOf(hint);
      int least = Prose.widthOf(hint.step()) + 2;
      turn.say(Output.fitted(Line.Style.CODE, width -> Prose.cut(line, Math.max(width, least))));
    }
    if (hints.isEmpty()) {
      turn.say(Output.prose("no step suggests itself; try a lemma with `have h : T`, or `auto`"));
    }
  }

  /** The first new goal or, if its claim is as before, its new hypotheses. */
  private String effectOf(Hint hint) {
    List<Goal> goals = hint.goals();
    if (goals.isEmpty()) {
      return "closes the goal";
    }
    Goal before = proof.goals().get(0);
    String claim = GoalView.claimOf(hint.result(), goals.get(0));
    List<String> gained = new ArrayList<>(GoalView.factsOf(hint.result(), goals.get(0)));
    gained.removeAll(GoalView.factsOf(proof.proof(), before));
    boolean isSame = claim.equals(GoalView.claimOf(proof.proof(), before)) && !gained.isEmpty();
    return (goals.size() == 1 ? "" : goals.size() + " goals, first ")
        + (isSame ? String.join(", ", gained) : "⊢ " + claim);
  }

  void warnIfFalse(long steps) {
    Context context = proof.context();
    if (Refuter.refute(context.variables(), goal(), steps)
        instanceof Refutation.Counterexample found) {
      String summary = found.summary(this::show);
      String message =
          "this statement is false" + (found.bindings().isEmpty() ? "" : " for " + summary);
      turn.report(
          List.of(
              Diagnostic.warning(ErrorKind.TACTIC, turn.whole(), message)
                  .withDetails(found.details(this::show))));
    }
  }

  void refute() {
    Worker.announce("looking for a counterexample in " + proof.name());
    Context context = proof.context();
    Refutation result = Refuter.refute(context.variables(), goal(), Refuter.THOROUGH);
    String lead = result instanceof Refutation.Counterexample ? "counterexample: " : "";
    turn.say(Output.wrapped(Line.Style.PROSE, lead + result.summary(this::show), 2));
    result
        .details(this::show)
        .forEach(line -> turn.say(Output.wrapped(Line.Style.PROSE, "  " + line, 4)));
  }

  /** What is found enters the history as lemmas and an {@code exact}, which need no search. */
  void auto() {
    Value goal = goal();
    Context context = proof.proof().searchContext();
    Function<Value, String> shown = value -> GoalView.show(value, context);
    if (Refuter.refute(context.variables(), goal, Refuter.MOMENT)
        instanceof Refutation.Counterexample found) {
      throw new DiagnosticException(
          Diagnostic.error(
                  ErrorKind.TACTIC, turn.whole(), "the goal is false: " + found.summary(shown))
              .withDetails(found.details(shown)));
    }
    Scope scope = turn.state().workspace().topLevel().context().scope();
    Problem problem =
        new Problem(
            context,
            goal,
            proof.name(),
            false,
            name -> !scope.lookup(name).isEmpty(),
            turn.state().workspace().topLevel(),
            turn.importer());
    List<Turn> tried = new ArrayList<>();
    Worker.announce("looking for a proof of " + proof.name());
    Answer answer = Auto.prove(problem, Auto.STEPS, solution -> attempt(solution, tried));
    if (answer instanceof Answer.Open open) {
      throw new DiagnosticException(
          Diagnostic.error(ErrorKind.TACTIC, turn.whole(), open.reason())
              .withDetails(open.details()));
    }
    if (answer instanceof Answer.Unsupported unsupported) {
      throw new DiagnosticException(ErrorKind.TACTIC, turn.whole(), unsupported.reason());
    }
    Solution solution = ((Answer.Proved) answer).solution();
    Turn step = tried.get(tried.size() - 1);
    String above = isInModule() ? "" : solution.statements().strip();
    turn.say(Output.verbatim(Line.Style.CODE, (above + "\n\n" + closing(solution)).strip()));
    turn.echo(step);
    turn.jumpTo(step.state().replacing(turn.state()));
  }

  /** Whether the goal has names in scope that the prompt has not, so that lemmas must be local. */
  private boolean isInModule() {
    return proof.hole() != null && proof.hole().isNested();
  }

  private String closing(Solution solution) {
    String step = "exact " + solution.proof();
    return isInModule() && !solution.declarations().isEmpty()
        ? step + " where\n" + Margins.indent(solution.lemmas(), 2)
        : step;
  }

  private List<Auto.Objection> attempt(Solution solution, List<Turn> tried) {
    String above = isInModule() ? "" : solution.lemmas();
    Turn lemmas = turn.inside(turn.state(), new SourceFile("<auto>", above));
    List<Auto.Objection> problems = new ArrayList<>();
    for (Diagnostic problem : lemmas.diagnostics()) {
      problems.add(new Auto.Objection(problem, solution.lemmaAt(problem.span().line() - 1)));
    }
    if (!lemmas.failed()) {
      Turn step = turn.inside(lemmas.state(), new SourceFile("<auto>", closing(solution)));
      tried.add(step);
      for (Diagnostic problem : step.diagnostics()) {
        problems.add(new Auto.Objection(problem, solution.lemmaAt(problem.span().line() - 2)));
      }
    }
    problems.removeIf(problem -> isAboutAssumptions(problem.diagnostic()));
    return problems;
  }

  // That the lemmas rest on what the session has assumed is no fault of theirs.
  private static boolean isAboutAssumptions(Diagnostic problem) {
    return !problem.isError()
        && (problem.kind() == ErrorKind.POSTULATE || problem.kind() == ErrorKind.UNSOLVED);
  }

  private Value goal() {
    return proof
        .target()
        .orElseThrow(
            () ->
                new DiagnosticException(
                    ErrorKind.TACTIC, turn.whole(), "no goal is left; `qed` finishes the proof"));
  }

  private String show(Value value) {
    return GoalView.show(value, proof.context());
  }
}
