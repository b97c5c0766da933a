package ndprove.session.handler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import ndprove.elab.context.Context;
import ndprove.elab.core.Equality;
import ndprove.elab.core.Origin;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Scope;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.proof.goal.Goal;
import ndprove.session.output.Output;
import ndprove.session.proving.GoalView;
import ndprove.session.proving.OpenProof;
import ndprove.session.turn.Turn;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;

/**
 * Finds lemmas in scope by their names, by the constants in their types, or by fit with the goal.
 */
record LemmaSearch(Turn turn) {
  private static final int MOST_SHOWN = 30;

  /** A find, with the step that uses it if there is one. Lower ranks are shown first. */
  private record Find(String label, Value type, int rank) {}

  void run(Span argument) {
    Context context = turn.state().context();
    OpenProof proof = turn.state().proof();
    String text = argument.text().strip();
    Goal goal = proof == null || proof.goals().isEmpty() ? null : proof.goals().get(0);
    if (text.isEmpty() && goal == null) {
      throw new DiagnosticException(
          ErrorKind.TACTIC, turn.whole(), "`:search` needs a word to look for, or a goal to fit");
    }
    List<Find> finds = new ArrayList<>();
    for (String name : context.scope().names()) {
      Interrupted.poll();
      for (Entry entry : context.scope().lookup(name)) {
        if (text.isEmpty() && proof != null && goal != null) {
          fit(name, typeOf(entry, context), proof, goal, finds);
        } else {
          match(name, entry, text, context).ifPresent(finds::add);
        }
      }
    }
    finds.sort(Comparator.comparingInt(Find::rank).thenComparing(Find::label));
    for (Find find : finds.subList(0, Math.min(MOST_SHOWN, finds.size()))) {
      turn.say(GoalView.typing(find.label(), find.type(), turn.state().topLevel().context()));
    }
    if (finds.isEmpty()) {
      turn.say(Output.prose("nothing in scope fits"));
    } else if (finds.size() > MOST_SHOWN) {
      turn.say(
          Output.aside(
              "… and " + (finds.size() - MOST_SHOWN) + " more; a further word narrows the search"));
    }
  }

  /** Each word must be part of the name or, unless it is quoted, a constant of the type. */
  private static Optional<Find> match(String name, Entry entry, String text, Context context) {
    int rank = name.equals(text) ? -1 : 0;
    for (String word : text.split("[\\s()]+", -1)) {
      String part = word.replace("\"", "");
      if (!name.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT))) {
        boolean mentioned =
            meaningsOf(word, context.scope()).stream()
                .anyMatch(meaning -> mentions(entry.constant().type(), meaning.constant()));
        if (!mentioned) {
          return Optional.empty();
        }
        rank++;
      }
    }
    return Optional.of(new Find(name, typeOf(entry, context), rank));
  }

  private void fit(String name, Value type, OpenProof proof, Goal goal, List<Find> finds) {
    if (name.equals(proof.name()) || !(conclusionOf(type) instanceof Global conclusion)) {
      return;
    }
    List<Value> views = List.of(proof.proof().shown(goal), goal.target());
    boolean equation = Equality.hasShape(conclusion.constant());
    // A lemma such as `sym`, which speaks of no function, would fit every equation.
    boolean specific = !equation || Occurrences.any(conclusion, LemmaSearch::isCall);
    if (specific
        && conclusionOf(goal.target()) instanceof Global wanted
        && wanted.constant() == conclusion.constant()
        && callsOccurIn(conclusion, views)) {
      attempt(proof, "apply " + name)
          .ifPresent(goals -> finds.add(new Find("apply " + name, type, 2 * goals)));
    }
    Value[] sides = conclusion.arguments();
    if (equation
        && isCall(sides[sides.length - 2])
        && callsOccurIn(sides[sides.length - 2], views)) {
      attempt(proof, "rewrite " + name)
          .ifPresent(goals -> finds.add(new Find("rewrite " + name, type, 2 * goals - 1)));
    }
  }

  private static boolean isCall(Value value) {
    return value instanceof Global call
        && call.constant().definition() instanceof Definition.Function
        && Origin.of(call.constant()).role() != Origin.Role.PRIMITIVE;
  }

  private static boolean callsOccurIn(Value value, List<Value> views) {
    return !Occurrences.any(
        value,
        part ->
            part instanceof Global call
                && isCall(call)
                && views.stream().noneMatch(view -> mentions(view, call.constant())));
  }

  /** How many goals the step puts in the place of the first one, if it works. */
  private static Optional<Integer> attempt(OpenProof proof, String step) {
    try {
      OpenProof next = proof.step(new SourceFile("<search>", step).whole());
      return Optional.of(next.goalCount() - proof.goalCount() + 1);
    } catch (DiagnosticException doesNotFit) {
      return Optional.empty();
    }
  }

  private static Value conclusionOf(Value type) {
    Value rest = Evaluator.whnf(type);
    while (rest instanceof Value.Pi pi) {
      rest = Evaluator.whnf(pi.instantiate(pi.fresh()));
    }
    return rest;
  }

  private static boolean mentions(Value type, Constant constant) {
    return Occurrences.any(
        type, part -> part instanceof Global global && global.constant() == constant);
  }

  /** The meanings of a name or, if it has none, of the operators that it is a word of. */
  static List<Entry> meaningsOf(String word, Scope scope) {
    List<Entry> meanings = new ArrayList<>(scope.lookup(word));
    if (meanings.isEmpty() && !word.contains(".")) {
      scope.operatorsWith(word).forEach(operator -> meanings.addAll(scope.lookup(operator)));
    }
    return meanings;
  }

  /** The type of a name where it is used, past the parameters of the modules around that place. */
  static Value typeOf(Entry entry, Context context) {
    Value type = entry.constant().type();
    return Objects.requireNonNullElse(
        Types.applied(type, context.argumentsOf(entry.section())), type);
  }
}
