package ndprove.proof.state;

import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import ndprove.elab.Probe;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.match.Parts;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.proof.clause.ClauseAssembler;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.GoalPlace;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.goal.HypothesisNames;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.tree.GoalId;
import ndprove.proof.tree.LocalLemma;
import ndprove.proof.tree.ProofNode;
import ndprove.proof.tree.ProofTree;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * A proof tree with its open goals. A tactic works on the first goal, and gives a new state in
 * which the goals that it has made stand in front.
 */
public final class ProofState {
  private final ProofSetting setting;
  private final ProofTree tree;
  private final Vector<Pending> pending;
  private final Vector<String> notes;

  // How the user has asked to see the types of hypotheses, by their values.
  private final io.vavr.collection.Map<Value, UnaryOperator<Value>> views;

  /**
   * @param view how the user has asked to see the target; null for the usual way
   * @param unsolved how many implicit arguments and constraints may wait for this goal
   */
  private record Pending(Goal goal, @Nullable UnaryOperator<Value> view, int unsolved) {}

  private ProofState(
      ProofSetting setting,
      ProofTree tree,
      Vector<Pending> pending,
      Vector<String> notes,
      io.vavr.collection.Map<Value, UnaryOperator<Value>> views) {
    this.setting = setting;
    this.tree = tree;
    this.pending = pending;
    this.notes = notes;
    this.views = views;
  }

  public static ProofState ofTheorem(ProofSetting setting) {
    return of(
        setting, elaborator(setting, ProofTree.EMPTY).start(setting.theorem()).goals().get(0));
  }

  public static ProofState ofHole(ProofSetting setting) {
    Value type = setting.statement();
    Context context = setting.top();
    Context clause = context.unbind(names(context.localsInsideTerm())).startTerm();
    LocalLemma theorem = setting.theorem();
    GoalPlace place = new GoalPlace.InTerm(clause, null);
    Goal.Owner owner = new Goal.Owner(theorem, null);
    return of(setting, new Goal(theorem.body(), context, type, HypothesisNames.NONE, place, owner));
  }

  private static List<String> names(List<Context.Local> locals) {
    return locals.stream().map(Context.Local::name).toList();
  }

  private static ProofState of(ProofSetting setting, Goal goal) {
    Vector<Pending> only = Vector.of(new Pending(goal, null, 0));
    return new ProofState(
        setting, ProofTree.EMPTY, only, Vector.empty(), io.vavr.collection.HashMap.empty());
  }

  private static TreeElaborator elaborator(ProofSetting setting, ProofTree tree) {
    return new TreeElaborator(tree, setting.top(), setting.probe(setting.top()));
  }

  /** Puts the node in the place of the first goal, or throws the error that it has. */
  public ProofState assign(ProofNode node) {
    Goal goal = goal();
    ProofState next = with(goal.id(), node).elaborate(goal.anchor());
    // The goals around a lemma have only assumed it so far. Once it is defined, they may compute
    // it.
    Goal around = null;
    for (Goal.Owner owner = goal.owner();
        owner.statedAt() != null && next.tree.isDefined(owner.lemma());
        owner = owner.statedAt().owner()) {
      around = owner.statedAt().anchor();
    }
    return around == null || next.tree.isClosed(around.id()) ? next : next.elaborate(around);
  }

  public ProofState fill(Expression term, List<GoalId> goals) {
    return assign(new ProofNode.Filling(term, goals));
  }

  /** Inserts a node at a goal above the first. {@code node} gets a goal for what was there. */
  public ProofState insert(Goal above, Function<GoalId, ProofNode> node) {
    GoalId moved = GoalId.fresh();
    return with(moved, Objects.requireNonNull(tree.nodeOf(above.id())))
        .with(above.id(), node.apply(moved))
        .elaborate(above)
        .viewing(null);
  }

  /** With a node for a goal that a coming assignment leads to. Nothing is elaborated yet. */
  public ProofState with(GoalId goal, ProofNode node) {
    return new ProofState(setting, tree.with(goal, node), pending, notes, views);
  }

  /** Finds the goals below this one afresh. Those that are new go in front. */
  private ProofState elaborate(Goal from) {
    TreeElaborator.Elaborated result = elaborator(setting, tree).from(setting.withImports(from));
    ProofTree changed = tree;
    for (GoalId solved : result.determined()) {
      changed = changed.with(solved, new ProofNode.Filling(Trees.UNDERSCORE, List.of()));
    }
    Map<GoalId, Goal> found = new LinkedHashMap<>();
    result.goals().forEach(goal -> found.put(goal.id(), goal));
    tree.postponed().forEach(found::remove);
    List<Pending> older = new ArrayList<>();
    for (Pending old : pending) {
      Goal again = found.remove(old.goal().id());
      if (changed.nodeOf(old.goal().id()) == null) {
        older.add(again == null ? old : new Pending(again, old.view(), result.unsolved()));
      }
    }
    Vector<Pending> added =
        Vector.ofAll(found.values()).map(goal -> new Pending(goal, null, result.unsolved()));
    return new ProofState(setting, changed, added.appendAll(older), notes, views);
  }

  /** Has the kernel check all that a lemma has so far, or throws the error that it finds. */
  public void check(Goal.Owner owner) {
    Goal statedAt = owner.statedAt();
    Probe probe =
        setting.probe(
            statedAt == null ? setting.top() : setting.withImports(statedAt).whereContext());
    probe.declare(new ClauseAssembler(tree, setting.top().scope()).definition(owner.lemma()));
    probe.submit();
  }

  /** With the module's names in scope at the first goal, if they are qualified. */
  public ProofState importing(String module) {
    ProofSetting wider = setting.importing(module);
    Pending first = pending.head();
    Pending renewed = new Pending(wider.withImports(first.goal()), first.view(), first.unsolved());
    return new ProofState(wider, tree, pending.update(0, renewed), notes, views);
  }

  /** Without the first goal, which stays a hole in the proof. */
  public ProofState postponing() {
    return new ProofState(setting, tree.postponing(goal().id()), pending.tail(), notes, views);
  }

  /** A new goal for each of these variables. The other goals show its value by that name. */
  public List<GoalId> goalsFor(List<String> variables) {
    Set<String> taken = pending.map(one -> one.goal().id().unknown()).toJavaSet();
    List<GoalId> goals = new ArrayList<>();
    for (String variable : variables) {
      String wanted = "?" + variable;
      String name =
          taken.contains(wanted)
              ? SourcePrinter.numbered(wanted, other -> !taken.contains(other))
              : wanted;
      taken.add(name);
      goals.add(variable.equals("_") ? GoalId.fresh() : GoalId.named(name));
    }
    return goals;
  }

  /** Runs a tactic on one of the goals, whose place the new goals take. */
  public ProofState on(GoalId id, UnaryOperator<ProofState> tactic) {
    Vector<GoalId> before = pending.map(one -> one.goal().id()).takeUntil(id::equals);
    ProofState next = tactic.apply(focus(before.size()));
    var parts = next.pending.partition(one -> before.contains(one.goal().id()));
    return new ProofState(
        next.setting, next.tree, parts._1().appendAll(parts._2()), next.notes, next.views);
  }

  /** Puts a goal first; they are counted from 0. */
  public ProofState focus(int index) {
    return new ProofState(
        setting, tree, pending.removeAt(index).prepend(pending.get(index)), notes, views);
  }

  /** The first of the ways that works and leaves nothing new unsolved, or else any that works. */
  public ProofState best(List<Supplier<ProofState>> ways) {
    ProofState tolerable = null;
    DiagnosticException failure = null;
    for (Supplier<ProofState> way : ways) {
      try {
        ProofState state = way.get();
        if (!state.leavesMoreOpenThan(this)) {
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
  public boolean leavesMoreOpenThan(ProofState earlier) {
    Set<GoalId> others = earlier.pending.tail().map(one -> one.goal().id()).toJavaSet();
    int allowed = earlier.pending.head().unsolved();
    return pending.exists(one -> !others.contains(one.goal().id()) && one.unsolved() > allowed);
  }

  /** With a remark for the user. */
  public ProofState noting(String note) {
    return new ProofState(setting, tree, pending, notes.append(note), views);
  }

  public ProofState withoutNotes() {
    return new ProofState(setting, tree, pending, Vector.empty(), views);
  }

  public List<String> notes() {
    return notes.toJavaList();
  }

  /** With another way to show the first goal. */
  public ProofState viewing(@Nullable UnaryOperator<Value> view) {
    Pending first = new Pending(goal(), view, pending.head().unsolved());
    return new ProofState(setting, tree, pending.update(0, first), notes, views);
  }

  /** The way to show the first goal that a step has asked for. */
  public @Nullable UnaryOperator<Value> view() {
    return pending.head().view();
  }

  /** A type as it is best read: computed where patterns match, with the abbreviations folded. */
  public Value readable(Value type) {
    return setting.refolding().apply(PartialEvaluation.tidy(type));
  }

  /** With a further change to how the type of the hypothesis is shown. */
  public ProofState viewing(Hypothesis hypothesis, UnaryOperator<Value> change) {
    UnaryOperator<Value> before = views.getOrElse(hypothesis.value(), PartialEvaluation::tidy);
    UnaryOperator<Value> view = type -> change.apply(before.apply(type));
    return new ProofState(setting, tree, pending, notes, views.put(hypothesis.value(), view));
  }

  public Value shown(Hypothesis hypothesis) {
    return views.getOrElse(hypothesis.value(), this::readable).apply(hypothesis.type());
  }

  /** The target of a goal as the user sees it. */
  public Value shown(Goal goal) {
    UnaryOperator<Value> view = pending.find(one -> one.goal() == goal).get().view();
    return view == null ? readable(goal.target()) : view.apply(goal.target());
  }

  public Value shown() {
    return shown(goal());
  }

  /** Whether the first goal is in the very term that takes the place of a hole in a file. */
  public boolean isInHoleTerm() {
    return setting.inHole() && goal().owner().statedAt() == null;
  }

  public ProofSetting setting() {
    return setting;
  }

  public ProofTree tree() {
    return tree;
  }

  public List<Goal> goals() {
    return pending.map(Pending::goal).toJavaList();
  }

  public Goal goal() {
    return pending.head().goal();
  }

  public Context context() {
    return goal().context();
  }

  public Value target() {
    return goal().target();
  }

  /** The first goal's context for a search, whose lemmas cannot see those inside this proof. */
  public Context searchContext() {
    return goal().factsAsVariables().withScope(setting.top().scope());
  }

  public Probe probe() {
    return setting.probe(context());
  }

  /** The target for a probe: what other goals have left open in it may be solved afresh. */
  public Value targetFor(Probe probe) {
    return reopen(target(), probe);
  }

  private static Value reopen(Value value, Probe probe) {
    if (!Occurrences.any(value, Hole::isUnknown)) {
      return value;
    }
    Value forced = Evaluator.force(value);
    return Hole.isUnknown(forced)
        ? probe.fresh(null, Span.NOWHERE, "another goal")
        : Parts.map(forced, part -> reopen(part, probe));
  }
}
