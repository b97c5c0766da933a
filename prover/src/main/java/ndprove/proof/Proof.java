package ndprove.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ndprove.elab.Probe;
import ndprove.elab.TopLevel;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.context.Notations;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.scope.Importer;
import ndprove.kernel.Binder;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.state.ProofSetting;
import ndprove.proof.state.ProofState;
import ndprove.proof.state.StepFailure;
import ndprove.proof.step.ProofStep;
import ndprove.proof.step.StepParser;
import ndprove.proof.tactic.Tactics;
import ndprove.proof.tactic.split.CaseAnalysis;
import ndprove.proof.tactic.support.Variables;
import ndprove.proof.tree.LocalLemma;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** A proof under way. It is immutable: a step gives a new proof, and undoing is keeping the old. */
public final class Proof {
  private final ProofState state;
  private final @Nullable HoleSite site;

  private Proof(ProofState state, @Nullable HoleSite site) {
    this.state = state;
    this.site = site;
  }

  /** Opens a proof, and introduces the leading implicit arguments under their own names. */
  public static Proof start(TopLevel topLevel, Importer importer, String name, Span type) {
    return new Proof(open(topLevel, importer, name, type), null);
  }

  /** Opens a proof of a hole in a file, whose {@code topLevel} is the one at its end. */
  public static Proof ofHole(TopLevel topLevel, Importer importer, Hole hole) {
    HoleSite site = HoleSite.of(hole);
    TopLevel there = topLevel.at(hole);
    Declaration.Signature signature = site.signature();
    if (signature != null) {
      return new Proof(
          open(there, importer, signature.name().text(), signature.type().span()), site);
    }
    LocalLemma term = LocalLemma.of("_", Trees.UNDERSCORE, List.of());
    ProofSetting setting = ProofSetting.of(there, importer, term, hole.type(), true);
    return new Proof(ProofState.ofHole(setting), site);
  }

  private static ProofState open(TopLevel topLevel, Importer importer, String name, Span written) {
    Expression type = Parser.expression(written);
    Probe probe = new Probe(topLevel, topLevel.context(), importer);
    Value statement = probe.checkSignature(type);
    probe.finish();
    List<Binder> implicit = new ArrayList<>();
    Predicate<String> taken =
        wanted ->
            implicit.stream().anyMatch(binder -> binder.name().equals(wanted))
                || Notations.isConstructor(wanted, topLevel.context());
    for (Binder binder :
        FunctionTypes.bindersOf(statement).stream().takeWhile(Binder::hidden).toList()) {
      implicit.add(
          binder.named(Variables.primed(binder.name().equals("_") ? "x" : binder.name(), taken)));
    }
    LocalLemma theorem = LocalLemma.of(name, type, implicit);
    try {
      return ProofState.ofTheorem(ProofSetting.of(topLevel, importer, theorem, statement, false));
    } catch (DiagnosticException error) {
      throw new DiagnosticException(error.diagnostic().at(written));
    }
  }

  /** Runs a step on the first goal, or throws a {@link DiagnosticException} that says why not. */
  public Proof step(Span text) {
    try {
      LocalDefinitions local = state.goals().isEmpty() ? null : LocalDefinitions.in(text);
      if (local != null) {
        return new Proof(local.close(state.withoutNotes()), site);
      }
      ProofStep step = StepParser.parse(text);
      if (state.goals().isEmpty()) {
        throw StepFailure.of("no goal is left; finish with `qed`");
      }
      return new Proof(Tactics.run(step, state.withoutNotes()), site);
    } catch (DiagnosticException error) {
      Diagnostic diagnostic = error.diagnostic();
      throw diagnostic.span().source() == text.source()
          ? error
          : new DiagnosticException(diagnostic.at(text));
    }
  }

  /** Puts a goal first; they are counted from 1. */
  public Proof focus(int number) {
    return new Proof(state.withoutNotes().focus(number - 1), site);
  }

  public List<Goal> goals() {
    return state.goals();
  }

  /** The target of a goal as it is best read, or as a step has asked to see it. */
  public Value shown(Goal goal) {
    return state.shown(goal);
  }

  /** The type of a hypothesis as it is best read. */
  public Value shown(Hypothesis hypothesis) {
    return state.shown(hypothesis);
  }

  /** The name by which other goals show this one's value, if any of them does. */
  public @Nullable String unknownOf(Goal goal) {
    String name = goal.id().unknown();
    Predicate<Value> isIt =
        part ->
            Hole.isUnknown(part)
                && part instanceof Global call
                && call.constant().name().equals(name);
    boolean shown =
        goal.id().isNamed()
            && goals().stream()
                .flatMap(
                    other ->
                        Stream.concat(
                            Stream.of(other.target()),
                            other.context().variables().stream().map(Variable::type)))
                .anyMatch(type -> Occurrences.any(type, isIt));
    return shown ? name : null;
  }

  /** Whether {@code sorry} has put a goal off, so that the finished proof has a hole. */
  public boolean hasPostponed() {
    return !state.tree().postponed().isEmpty();
  }

  /** The {@code import} lines that must come before the proof. */
  public List<String> imports() {
    return FinishedProof.importsOf(state.setting());
  }

  /** The possible patterns for a variable of the first goal, with names that are free there. */
  public List<Expression> patternsFor(String variable) {
    return CaseAnalysis.patterns(state, Trees.name(variable));
  }

  /** The context in which to search for a proof of the first goal. */
  public Context searchContext() {
    return state.searchContext();
  }

  /** Remarks on the step that gave this proof. */
  public List<String> notes() {
    return state.notes();
  }

  /** The finished proof as Agda text, without its {@link #imports}. There must be no goal left. */
  public String finish() {
    return finished().text();
  }

  /** For the proof of a hole: the text of its file with the proof in its place. */
  public String completedSource() {
    return finished().placedAt(Objects.requireNonNull(site));
  }

  private FinishedProof finished() {
    if (!state.goals().isEmpty()) {
      throw new IllegalStateException("the proof still has goals");
    }
    return new FinishedProof(state.setting(), state.tree());
  }
}
