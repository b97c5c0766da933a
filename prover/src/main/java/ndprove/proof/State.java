package ndprove.proof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import ndprove.elab.Outcome;
import ndprove.elab.Probe;
import ndprove.elab.context.Context;
import ndprove.elab.context.ContextNaming;
import ndprove.elab.context.Hole;
import ndprove.elab.match.Parts;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** A proof text that elaborates, with its open goals. Steps work on the first goal. */
final class State {
  final Setting setting;
  final Lemma root;
  final List<Pending> pending;
  private final Map<String, Hole> holes;
  private final int undetermined;
  private final int nextNumber;

  private State(
      Setting setting,
      Lemma root,
      List<Pending> pending,
      Map<String, Hole> holes,
      int undetermined,
      int nextNumber) {
    this.setting = setting;
    this.root = root;
    this.pending = pending;
    this.holes = holes;
    this.undetermined = undetermined;
    this.nextNumber = nextNumber;
  }

  /** Elaborates the text, or throws its first error. A goal that it determines is closed. */
  static State of(Setting setting, Lemma root, List<Pending> pending, int leastNext) {
    Outcome outcome = setting.elaborate(root);
    for (Diagnostic diagnostic : outcome.diagnostics()) {
      if (diagnostic.isError()) {
        throw new DiagnosticException(diagnostic);
      }
    }
    Map<String, Hole> holes = new HashMap<>();
    for (Hole hole : outcome.holes()) {
      holes.put(hole.span().text(), hole);
    }
    Lemma closed = root;
    List<Pending> open = new ArrayList<>();
    int next = leastNext;
    for (Pending goal : pending) {
      Hole hole = holes.get(goal.hole());
      next = Math.max(next, goal.number() + 1);
      if (hole == null) {
        throw new DiagnosticException(
            ErrorKind.TACTIC, Span.NOWHERE, "a goal would be in a place that is never checked");
      }
      if (hole.isOpen()) {
        open.add(goal);
      } else {
        closed = fill(closed, goal, "_");
      }
    }
    return closed == root
        ? new State(setting, root, pending, holes, outcome.undetermined().size(), next)
        : of(setting, closed, open, next);
  }

  static Lemma fill(Lemma root, Pending goal, String term) {
    return root.edit(goal, clause -> List.of(fill(clause, goal, term)));
  }

  static ProofClause fill(ProofClause clause, Pending goal, String term) {
    return clause.withRight(
        Texts.replace(
            Objects.requireNonNull(clause.right()),
            text -> text.equals(goal.hole()) ? term : null));
  }

  /** The state with this text, in which these goals take the place of the first. */
  State next(Lemma changed, List<Pending> goals) {
    List<Pending> all = new ArrayList<>(goals);
    all.addAll(pending.subList(1, pending.size()));
    return of(setting, changed, all, nextNumber);
  }

  State fill(String term, List<Pending> goals) {
    try {
      return next(fill(root, first(), term), goals);
    } catch (DiagnosticException error) {
      Lemma other = Having.withLets(root, first());
      if (other == root) {
        throw error;
      }
      return next(fill(other, first(), term), goals);
    }
  }

  State replaceClause(List<ProofClause> clauses, List<Pending> goals) {
    return next(root.edit(first(), clause -> clauses), goals);
  }

  State reorder(List<Pending> goals) {
    return new State(setting, root, goals, holes, undetermined, nextNumber);
  }

  State restart(Lemma changed, List<Pending> goals) {
    return of(setting, changed, goals, nextNumber);
  }

  State in(Setting other) {
    return of(other, root, pending, nextNumber);
  }

  /**
   * The first of the ways that elaborates and leaves nothing new unsolved, or else any that does.
   */
  State best(List<Supplier<State>> ways) {
    State tolerable = null;
    DiagnosticException failure = null;
    for (Supplier<State> way : ways) {
      try {
        State state = way.get();
        if (state.undetermined <= undetermined) {
          return state;
        }
        tolerable = tolerable == null ? state : tolerable;
      } catch (DiagnosticException error) {
        failure = failure == null ? error : failure;
      }
    }
    if (tolerable == null) {
      throw Objects.requireNonNull(failure);
    }
    return tolerable;
  }

  /** Whether this state has implicit arguments open that the earlier one did not have. */
  boolean leavesMoreOpenThan(State earlier) {
    return undetermined > earlier.undetermined;
  }

  Pending first() {
    return pending.get(0);
  }

  /** A goal that takes over from the first; {@code index} tells those of one step apart. */
  Pending offspring(int index) {
    return new Pending(nextNumber + index, first().retired(), Pending.TIDY);
  }

  Hole holeOf(Pending goal) {
    return Objects.requireNonNull(holes.get(goal.hole()));
  }

  Goal goal() {
    return goalOf(first());
  }

  Goal goalOf(Pending goal) {
    return Goal.of(holeOf(goal), goal).refolded(setting.refolding(), goal);
  }

  Context context() {
    return holeOf(first()).context();
  }

  Value target() {
    return holeOf(first()).type();
  }

  Lemma.Place place() {
    return root.placeOf(first());
  }

  /** Whether the goal's clause can take patterns, a {@code rewrite} or a {@code with}. */
  boolean ownsClause() {
    return place().clause().isJust(first()) && !isInsideHoleTerm();
  }

  boolean isInsideHoleTerm() {
    return setting.hole() != null && place().lemma() == root;
  }

  Probe probe() {
    return new Probe(setting.topLevel(), context(), setting.importer());
  }

  /** The target for a probe: what other goals have left open in it may be solved afresh. */
  Value targetFor(Probe probe, Span span) {
    return reopen(target(), probe, span);
  }

  private static Value reopen(Value value, Probe probe, Span span) {
    if (!Occurrences.any(value, Hole::isUnknown)) {
      return value;
    }
    Value forced = Evaluator.force(value);
    return Hole.isUnknown(forced)
        ? probe.fresh(null, span, "another goal")
        : Parts.map(forced, part -> reopen(part, probe, span));
  }

  /** A name like this one that means nothing at the goal, and is none of {@code avoided}. */
  String freshName(String wanted, Collection<String> avoided) {
    ContextNaming naming = new ContextNaming(context());
    String name = wanted;
    for (int number = 1; avoided.contains(name) || naming.means(name); number++) {
      name = wanted + SourcePrinter.subscript(Integer.toString(number));
    }
    return name;
  }

  /** A name for a new lemma, which no word of the proof so far could be confused with. */
  String lemmaName(String wanted) {
    return freshName(wanted, Texts.names(root.render("")));
  }
}
