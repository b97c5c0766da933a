package ndprove.proof.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import ndprove.elab.Probe;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.core.Primitives;
import ndprove.elab.core.Typed;
import ndprove.elab.scope.Spelling;
import ndprove.elab.unify.MetaVariable;
import ndprove.kernel.Binder;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Meta;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.clause.ClauseAssembler;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.GoalPlace;
import ndprove.proof.goal.HypothesisNames;
import ndprove.proof.goal.OpenClause;
import ndprove.proof.tree.GoalId;
import ndprove.proof.tree.LocalLemma;
import ndprove.proof.tree.ProofNode;
import ndprove.proof.tree.ProofTree;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Elaborates a proof tree from one goal down, a node at a time, and finds the open goals. A lemma
 * that is not finished is assumed, so the steps inside it do not disturb the goals outside.
 */
final class TreeElaborator {
  /**
   * @param goals the open goals, in the order of the tree
   * @param determined those that unification has solved, and that need no proof
   * @param unsolved how many implicit arguments and constraints wait for the open goals
   */
  record Elaborated(List<Goal> goals, List<GoalId> determined, int unsolved) {}

  private final ProofTree tree;
  private final Context top;
  private final Probe probe;
  private final List<Goal> open = new ArrayList<>();
  private final Map<GoalId, Hole> holes = new HashMap<>();
  private int holesSeen;

  /** {@code top} is the context of the theorem. */
  TreeElaborator(ProofTree tree, Context top, Probe probe) {
    this.tree = tree;
    this.top = top;
    this.probe = probe;
  }

  Elaborated start(LocalLemma theorem) {
    enter(theorem, probe.at(top).assume(theorem.signature()), HypothesisNames.NONE, null);
    return finish();
  }

  Elaborated from(Goal goal) {
    visit(goal);
    return finish();
  }

  private Elaborated finish() {
    nameUnknowns();
    int unsolved = probe.submit();
    List<GoalId> determined =
        open.stream()
            .map(Goal::id)
            .filter(id -> holes.containsKey(id) && !holes.get(id).isOpen())
            .toList();
    open.removeIf(goal -> determined.contains(goal.id()));
    if (unsolved == 0 && open.stream().noneMatch(TreeElaborator::mentionsUnknown)) {
      open.replaceAll(
          goal ->
              goal.place() instanceof GoalPlace.InTerm term
                  ? goal.at(goal.context(), new GoalPlace.InTerm(term.clause(), null))
                  : goal);
    }
    return new Elaborated(open, determined, unsolved);
  }

  /** Assumes a value for each named goal, unless a constraint waits that could still find one. */
  private void nameUnknowns() {
    List<GoalId> named =
        open.stream().map(Goal::id).filter(id -> holes.containsKey(id) && id.isNamed()).toList();
    if (named.isEmpty()) {
      return;
    }
    probe.settle();
    Set<Meta> ofHoles = new HashSet<>();
    for (Hole hole : probe.holes()) {
      if (Evaluator.force(hole.value()) instanceof Value.Flexible flexible) {
        ofHoles.add(flexible.meta());
      }
    }
    if (!ofHoles.containsAll(probe.solver().unsolved()) || !probe.solver().failures().isEmpty()) {
      return;
    }
    for (GoalId id : named) {
      Hole hole = holeOf(id);
      if (Evaluator.force(hole.value()) instanceof Value.Flexible flexible
          && flexible.meta() instanceof MetaVariable meta
          && Types.sortOf(hole.type()) instanceof Value.Sort sort) {
        Value unknown = Primitives.unknown(id.unknown()).value();
        probe.solver().fill(meta, Evaluator.apply(unknown, sort.level(), hole.type()));
      }
    }
  }

  private static boolean mentionsUnknown(Goal goal) {
    return goal.clause() == null
        && Stream.of(
                Stream.of(goal.target()),
                goal.context().variables().stream().map(Variable::type),
                goal.context().localsInsideTerm().stream().map(Context.Local::value))
            .flatMap(values -> values)
            .anyMatch(value -> Occurrences.any(value, Hole::isUnknown));
  }

  /** Gives the value of a goal that is filled by a term. */
  private @Nullable Value visit(Goal goal) {
    ProofNode node = tree.nodeOf(goal.id());
    if (node == null) {
      open.add(goal);
      return null;
    }
    if (node instanceof ProofNode.Filling filling) {
      return fill(filling, goal, goal.anchor());
    } else if (node instanceof ProofNode.Where where) {
      if (where.use() instanceof ProofNode.Filling filling) {
        return fill(where.lemma(), filling, goal);
      }
      branch(where, (ProofNode.WithSplit) where.use(), goal);
    } else if (node instanceof ProofNode.Declared declared) {
      Context below = probe.at(goal.whereContext()).declare(declared.lemmas());
      GoalPlace place = new GoalPlace.InTerm(below, null);
      return fill(declared.use(), goal.at(goal.context().below(below), place), goal.anchor());
    } else if (node instanceof ProofNode.StatedFact fact) {
      Context below = declare(fact.lemma(), goal);
      Typed lemma = probe.at(below).infer(Trees.name(fact.lemma().name()), false);
      assume(fact.name(), lemma, fact.rest(), clauseOf(goal).stating(fact.name()), goal);
    } else if (node instanceof ProofNode.NamedFact fact) {
      Typed value = probe.at(goal.context()).infer(fact.value(), true);
      assume(fact.name(), value, fact.rest(), clauseOf(goal).naming(fact.name(), goal), goal);
    } else if (node instanceof ProofNode.Hiding hiding) {
      HypothesisNames names = goal.names().hiding(hiding.names(), hiding.cleared());
      GoalPlace place =
          goal.clause() == null ? goal.place() : new GoalPlace.RightSide(clauseOf(goal).hiding());
      Context context = hiding.cleared() ? freeing(hiding.names(), goal) : goal.context();
      return visit(new Goal(hiding.rest(), context, goal.target(), names, place, goal.owner()));
    } else if (node instanceof ProofNode.Parameters more) {
      visit(introduce(more.rest(), more.variables(), goal));
    } else if (node instanceof ProofNode.Rewritten rewrite) {
      continueClause(rewrite, rewrite, goal);
      visit(inClause(rewrite.rest(), goal.names(), clauseOf(goal).rewriting(goal), goal));
    } else if (node instanceof ProofNode.PatternSplit split) {
      split(split, goal);
    } else if (node instanceof ProofNode.WithSplit with) {
      branch(with, with, goal);
    } else {
      throw new IllegalArgumentException("cannot elaborate " + node);
    }
    return null;
  }

  /** Frees those names for new binders that the goal's own clause does not need. */
  private static Context freeing(List<String> names, Goal goal) {
    OpenClause clause = goal.clause();
    Context context = goal.context();
    for (String name : names) {
      while (clause != null
          && !clause.binds(name)
          && context.local(name) != null
          && context.scope().lookup(name).isEmpty()) {
        context = context.unbind(List.of(name)).startTerm();
      }
    }
    return context;
  }

  private Value fill(ProofNode.Filling filling, Goal goal, Goal anchor) {
    Value value = probe.at(goal.context()).check(filling.term(), goal.target());
    GoalPlace place = new GoalPlace.InTerm(goal.whereContext(), anchor);
    for (GoalId id : filling.goals()) {
      Hole hole = holeOf(id);
      List<Context.Local> bound = hole.context().localsInsideTerm();
      HypothesisNames names =
          goal.names().binding(bound.stream().map(Context.Local::name).toList());
      Value inner = visit(new Goal(id, hole.context(), hole.type(), names, place, goal.owner()));
      if (inner != null) {
        probe.at(hole.context()).fill(hole, inner);
      }
    }
    return value;
  }

  private Value fill(LocalLemma lemma, ProofNode.Filling use, Goal goal) {
    if (!lemma.inferred()) {
      Context below = declare(lemma, goal);
      GoalPlace place = new GoalPlace.InTerm(below, null);
      return fill(use, goal.at(goal.context().below(below), place), goal.anchor());
    }
    // The use comes first, since it tells what the blanks in the lemma's type are.
    Context below = probe.at(top).assume(lemma.signature());
    Typed function = goal.context().use(below.scope().lookup(lemma.name()).get(0));
    Context context = goal.context().define(lemma.name(), function, Spelling.PLAIN);
    Value value = fill(use, goal.at(context, goal.place()), goal.anchor());
    probe.settle();
    enter(lemma, below, HypothesisNames.NONE, goal);
    return value;
  }

  /** Gives the context below the lemma. */
  private Context declare(LocalLemma lemma, Goal goal) {
    Probe where = probe.at(goal.whereContext());
    if (tree.isDefined(lemma)) {
      return where.declare(new ClauseAssembler(tree, top.scope()).definition(lemma));
    }
    Context below = where.assume(lemma.signature());
    enter(lemma, below, goal.names(), goal);
    return below;
  }

  private void enter(
      LocalLemma lemma, Context below, HypothesisNames names, @Nullable Goal statedAt) {
    Value type = below.use(below.scope().lookup(lemma.name()).get(0)).type();
    GoalPlace place = new GoalPlace.RightSide(OpenClause.EMPTY);
    Goal whole = new Goal(lemma.body(), below, type, names, place, new Goal.Owner(lemma, statedAt));
    visit(introduce(lemma.body(), lemma.parameters(), whole));
  }

  /** As in any clause, implicit arguments are taken before and after those that get a name. */
  private static Goal introduce(GoalId id, List<Binder> variables, Goal goal) {
    Deque<Binder> wanted = new ArrayDeque<>(variables);
    Context context = goal.context().unbind(List.of());
    Value rest = goal.target();
    while (Evaluator.whnf(rest) instanceof Value.Pi pi) {
      boolean named = !wanted.isEmpty() && wanted.getFirst().hidden() == pi.binder().hidden();
      if (!named && !pi.binder().hidden()) {
        break;
      }
      String name = named ? wanted.removeFirst().name() : "_";
      Variable variable = pi.fresh();
      Binder binder = name.equals("_") ? pi.binder() : pi.binder().named(name);
      context = context.bind(name, binder, variable);
      rest = pi.instantiate(variable);
    }
    if (!wanted.isEmpty()) {
      throw StepFailure.of("there is no argument for " + wanted.getFirst().name());
    }
    HypothesisNames names = goal.names().binding(variables.stream().map(Binder::name).toList());
    GoalPlace place = new GoalPlace.RightSide(clauseOf(goal).taking(variables));
    return new Goal(id, context.startTerm(), rest, names, place, goal.owner());
  }

  private void assume(String name, Typed fact, GoalId rest, OpenClause clause, Goal goal) {
    Context context = goal.context().unbind(List.of()).define(name, fact, Spelling.PLAIN);
    HypothesisNames names = goal.names().withFact(name);
    GoalPlace place = new GoalPlace.RightSide(clause);
    visit(new Goal(rest, context.startTerm(), goal.target(), names, place, goal.owner()));
  }

  private void split(ProofNode.PatternSplit split, Goal goal) {
    continueClause(split, split, goal);
    boolean alone = split.branches().size() == 1;
    for (ProofNode.Alternative branch : split.branches()) {
      if (branch.goal() != null) {
        HypothesisNames names = goal.names().retiring(split.variable()).binding(branch.names());
        OpenClause clause = clauseOf(goal).splitting(split.variable(), branch.names(), alone);
        Goal inner = inClause(branch.goal(), names, clause, goal);
        visit(clause.patternsEnd() == null ? introduce(inner.id(), List.of(), inner) : inner);
      }
    }
  }

  /** {@code whole} is the {@code with}, or the lemma around it. */
  private void branch(ProofNode whole, ProofNode.WithSplit with, Goal goal) {
    continueClause(whole, with, goal);
    HypothesisNames names = goal.names();
    if (with.equation() != null) {
      names = names.binding(List.of(with.equation()));
    } else if (with.scrutinees().get(0) instanceof Expression.Name replaced) {
      names = names.retiring(replaced.text());
    }
    boolean alone = with.branches().size() == 1 && whole == with;
    for (ProofNode.Alternative branch : with.branches()) {
      if (branch.goal() != null) {
        OpenClause clause = clauseOf(goal).branch(branch.names(), alone, goal);
        visit(inClause(branch.goal(), names.binding(branch.names()), clause, goal));
      }
    }
  }

  /** Checks the clauses that a node makes of the goal's, with holes below {@code last}. */
  private void continueClause(ProofNode node, ProofNode last, Goal goal) {
    OpenClause clause = clauseOf(goal);
    List<String> names =
        Stream.concat(clause.variables().stream().map(Binder::name), clause.facts().toJavaStream())
            .toList();
    List<Binder> variables = names.stream().map(name -> new Binder(name, false)).toList();
    String function = goal.owner().lemma().name();
    ClauseAssembler writer = new ClauseAssembler(tree.reopening(last.goals()), top.scope());
    probe
        .at(goal.context())
        .continueClause(function, names, writer.clauses(function, variables, node), goal.target());
  }

  private Goal inClause(GoalId id, HypothesisNames names, OpenClause clause, Goal above) {
    Hole hole = holeOf(id);
    GoalPlace place = new GoalPlace.RightSide(clause);
    return new Goal(id, hole.context(), hole.type(), names, place, above.owner());
  }

  private Hole holeOf(GoalId id) {
    collectHoles();
    if (!holes.containsKey(id)) {
      // It may be under a λ that waits for its type.
      probe.settle();
      collectHoles();
    }
    Hole hole = holes.get(id);
    if (hole == null) {
      throw StepFailure.of("a goal would be in a place that is never checked");
    }
    return hole;
  }

  private void collectHoles() {
    for (; holesSeen < probe.holes().size(); holesSeen++) {
      Hole hole = probe.holes().get(holesSeen);
      holes.put(new GoalId(new Expression.Hole(hole.span())), hole);
    }
  }

  private static OpenClause clauseOf(Goal goal) {
    return Objects.requireNonNull(goal.clause());
  }
}
