package ndprove.session.handler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import ndprove.elab.context.Context;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Scope;
import ndprove.hint.FittingLemmas;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Value;
import ndprove.proof.goal.Goal;
import ndprove.session.output.Output;
import ndprove.session.proving.GoalView;
import ndprove.session.proving.OpenProof;
import ndprove.session.turn.Turn;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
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
    if (text.isEmpty() && proof != null) {
      FittingLemmas.of(proof.proof(), proof.name())
          .forEach(fit -> finds.add(new Find(fit.hint().step(), fit.type(), fit.rank())));
    }
    for (String name : text.isEmpty() ? Set.<String>of() : context.scope().names()) {
      Interrupted.poll();
      for (Entry entry : context.scope().lookup(name)) {
        match(name, entry, text, context)
            .filter(find -> entry.kind() != Entry.Kind.VARIABLE && !FittingLemmas.isUnproved(entry))
            .ifPresent(finds::add);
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
                .anyMatch(
                    meaning -> FittingLemmas.mentions(entry.constant().type(), meaning.constant()));
        if (!mentioned) {
          return Optional.empty();
        }
        rank++;
      }
    }
    return Optional.of(new Find(name, FittingLemmas.typeOf(entry, context), rank));
  }

  /** The meanings of a name or, if it has none, of the operators that it is a word of. */
  static List<Entry> meaningsOf(String word, Scope scope) {
    List<Entry> meanings = new ArrayList<>(scope.lookup(word));
    if (meanings.isEmpty() && !word.contains(".")) {
      scope.operatorsWith(word).forEach(operator -> meanings.addAll(scope.lookup(operator)));
    }
    return meanings;
  }
}
