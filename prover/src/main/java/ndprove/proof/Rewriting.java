package ndprove.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import ndprove.elab.context.Context;
import ndprove.elab.match.Abstraction;
import ndprove.elab.match.Closing;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Substitution;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code rewrite}. Agda's own changes the goal and every hypothesis at once, so it is used when
 * just the one that is meant would change. Otherwise a lemma carries that one across the equation.
 */
record Rewriting(State state, StepText step, Span equation, @Nullable String hypothesis) {
  static State run(State start, StepText step, List<String> remarks) {
    StepText.Cut cut = step.cut(step.rest(), "in");
    State state = start;
    for (Span written : step.alternatives(cut.before())) {
      Span equation = Blanks.addTo(written, state);
      Rewriting rewriting = new Rewriting(state, step, equation, step.name(cut.after()));
      // Finding the occurrence first reports a mistake before anything is lifted.
      Occurrence.Found found = rewriting.find();
      if (Conversion.equal(found.left(), found.right())) {
        remarks.add("both sides of " + Texts.of(written) + " compute to the same; nothing changes");
        continue;
      }
      state =
          new Rewriting(Lifting.toClause(state, step), step, equation, rewriting.hypothesis).run();
    }
    return state;
  }

  private Value subject() {
    if (hypothesis == null) {
      return state.target();
    }
    Context.Local local = state.context().local(hypothesis);
    if (local == null) {
      throw step.failure("there is no hypothesis " + hypothesis);
    }
    return local.type();
  }

  private Occurrence.Found find() {
    return new Occurrence(state, step, equation)
        .find(subject(), hypothesis == null ? "the goal" : hypothesis);
  }

  private State run() {
    Occurrence.Found found = find();
    List<Supplier<State>> direct = new ArrayList<>();
    List<Supplier<State>> carried = new ArrayList<>();
    for (Instance.Detail detail :
        List.of(
            Instance.Detail.ALL_EXPLICIT,
            Instance.Detail.IMPLICIT_TOO,
            Instance.Detail.EVERYTHING)) {
      direct.add(() -> direct(found.instance().write(detail, found.premises())));
      carried.add(() -> carry(found, found.instance().write(detail, found.premises())));
    }
    Set<Variable> untouched = mentionedByProof(found);
    boolean reachesSubject =
        hypothesis == null
            || !untouched.contains(
                Objects.requireNonNull(state.context().local(hypothesis)).value());
    List<Supplier<State>> ways = new ArrayList<>();
    if (reachesSubject && changesOnlySubject(found, untouched)) {
      ways.addAll(direct);
    } else {
      ways.addAll(carried);
      // Changing more than was asked is better than failing on a type that cannot be written.
      if (reachesSubject
          && !Instance.isNameable(
              Unfolding.tidyForSource(subject(), state.context()), state.context())) {
        ways.addAll(direct);
      }
    }
    State next = state.best(ways);
    if (next.leavesMoreOpenThan(state)) {
      throw step.failure(
          "the implicit arguments of " + Texts.of(equation) + " cannot be inferred; give them");
    }
    return next;
  }

  // The variables that the proof of the equation needs keep their types.
  private Set<Variable> mentionedByProof(Occurrence.Found found) {
    Set<Variable> mentioned = new HashSet<>();
    Occurrences.collectVariables(found.instance().value(), mentioned);
    Occurrences.collectVariables(found.type(), mentioned);
    List<Variable> variables = state.context().variables();
    for (int index = variables.size() - 1; index >= 0; index--) {
      if (mentioned.contains(variables.get(index))) {
        Occurrences.collectVariables(variables.get(index).type(), mentioned);
      }
    }
    return mentioned;
  }

  private boolean changesOnlySubject(Occurrence.Found found, Set<Variable> untouched) {
    for (Goal.Hypothesis other : state.goal().hypotheses()) {
      if (!other.name().equals(hypothesis)
          && !untouched.contains(other.value())
          && found.changes(other.type())) {
        return false;
      }
    }
    return hypothesis == null || !found.changes(state.target());
  }

  private State direct(String proof) {
    Pending goal = state.offspring(0);
    ProofClause clause = state.place().clause();
    return state.replaceClause(
        List.of(clause.withRewrites(Texts.append(clause.rewrites(), proof)).withRight(goal.hole())),
        List.of(goal));
  }

  /** States {@code (w : A) → w ≡ right → P right → P w}, or its converse for a hypothesis. */
  private State carry(Occurrence.Found found, String proof) {
    Value[] sides = found.type().arguments().clone();
    Variable variable = new Variable("w", sides[sides.length - 3]);
    sides[sides.length - 2] = variable;
    Value general = new Abstraction(found.left(), variable).apply(subject());
    Value rewritten = Substitution.of(variable, found.right()).apply(general);
    Value implication =
        hypothesis == null
            ? Closing.arrow(Binder.ANONYMOUS, rewritten, general)
            : Closing.arrow(Binder.ANONYMOUS, general, rewritten);
    Value statement =
        Closing.pi(
            new Binder("w", false),
            variable,
            Closing.arrow(
                Binder.ANONYMOUS, new Global(found.type().constant(), sides), implication));
    String name = state.lemmaName("rewritten");
    String given = state.freshName("given", List.of());
    Constant reflexivity = found.type().constant().asData().constructors().get(0);
    String patterns =
        "_ " + Spellings.apply(reflexivity, found.type(), List.of(), state.context()) + " " + given;
    String call = name + " _ " + Texts.atom(proof) + " ";
    Pending goal = state.offspring(0);
    ProofClause clause = state.place().clause();
    ProofClause changed =
        hypothesis == null
            ? clause.withRight(call + goal.hole())
            : Having.bind(clause, call + hypothesis, List.of(hypothesis), goal);
    return Lifting.withLemma(
        state,
        statement,
        step,
        type ->
            state.replaceClause(
                List.of(
                    changed.withWhere(
                        List.of(
                            new Lemma(
                                name, type, List.of(ProofClause.of(patterns, List.of(), given)))))),
                List.of(goal)));
  }
}
