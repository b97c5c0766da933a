package ndprove.session;

import java.util.List;
import java.util.Optional;
import ndprove.elab.Context;
import ndprove.elab.Hole;
import ndprove.elab.Importer;
import ndprove.elab.Outcome;
import ndprove.elab.Probe;
import ndprove.elab.TopLevel;
import ndprove.kernel.Value;
import ndprove.session.output.Output;
import ndprove.syntax.Diagnostic;
import ndprove.syntax.DiagnosticException;
import ndprove.syntax.ErrorKind;
import ndprove.syntax.Parser;
import ndprove.syntax.Span;
import org.jspecify.annotations.Nullable;

/** A proof in progress, with the place where it was opened and the hole that it is for. */
record OpenProof(
    String name,
    Span place,
    HoleEntries.@Nullable Target hole,
    TopLevel topLevel,
    Context context,
    Importer importer,
    Value goal,
    Span statement,
    @Nullable String term) {
  /** Text for a stretch of the file, and the same as it is shown. */
  record Edit(int start, int end, String text, String shown) {}

  static OpenProof ofTheorem(TopLevel topLevel, Span name, Span type, Importer importer) {
    Probe probe = new Probe(topLevel, topLevel.context(), importer);
    Value goal = probe.checkType(Parser.expression(type));
    probe.finish();
    return new OpenProof(
        name.text(), name, null, topLevel, topLevel.context(), importer, goal, type, null);
  }

  static OpenProof ofHole(
      Outcome outcome, Hole hole, HoleEntries.Target target, Importer importer, Span place) {
    return new OpenProof(
        hole.owner(),
        place,
        target,
        outcome.topLevel(),
        hole.context(),
        importer,
        hole.type(),
        hole.span(),
        null);
  }

  OpenProof step(Span text) {
    if (term != null || !text.text().startsWith("exact ")) {
      throw new DiagnosticException(ErrorKind.TACTIC, text, "the only step is one `exact`");
    }
    Span given = text.source().span(text.start() + 6, text.end());
    Probe probe = new Probe(topLevel, context, importer);
    probe.check(Parser.expression(given), goal);
    probe.finish();
    return new OpenProof(
        name, place, hole, topLevel, context, importer, goal, statement, given.text());
  }

  OpenProof focus(int index) {
    return this;
  }

  int goalCount() {
    return term == null ? 1 : 0;
  }

  Optional<Value> target() {
    return term == null ? Optional.of(goal) : Optional.empty();
  }

  List<String> summaries() {
    return term == null ? List.of("goal 1: " + context.show(goal)) : List.of();
  }

  List<Output> display(boolean all) {
    return term == null
        ? GoalView.goal(context, goal)
        : List.of(Output.success("no goal is left; `qed` finishes the proof"));
  }

  String clauses() {
    return name + " : " + statement.text() + "\n" + name + " = " + term;
  }

  Edit edit() {
    return new Edit(statement.start(), statement.end(), "(" + term + ")", "" + term);
  }

  Diagnostic unfinished() {
    return Diagnostic.error(ErrorKind.UNSOLVED, place, "the proof of " + name + " is left open")
        .withDetails(summaries());
  }
}
