package ndprove.elab.unify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Reduction;
import ndprove.kernel.Types;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Solves {@code f ?x = t} when the head of t leaves only one clause of f, as in {@code T ?b = ℕ}.
 */
final class FunctionInversion {
  /** Inverting may go on for ever, as for {@code double ?n = suc (suc (double ?n))}. */
  static final int DEEPEST = 50;

  private final MetaSolver solver;
  private final PatternUnifier unifier;
  private final Blame blame;
  private final Set<Variable> placeholders = new HashSet<>();
  private final List<Constant> candidates = new ArrayList<>();
  private boolean dependsOnUnknown;
  private boolean sameFunction;

  FunctionInversion(MetaSolver solver, PatternUnifier unifier, Blame blame) {
    this.solver = solver;
    this.unifier = unifier;
    this.blame = blame;
  }

  /** Whether the equation has been dealt with. Exactly one side is blocked. */
  boolean attempt(Value left, Value right, boolean leftIsBlocked) {
    Value rigid = leftIsBlocked ? right : left;
    if (!((leftIsBlocked ? left : right) instanceof Global call
        && call.constant().definition() instanceof Definition.Function function)) {
      return false;
    }
    sameFunction =
        rigid instanceof Global other
            && other.constant() == call.constant()
            && other.arguments().length == call.arguments().length;
    if (!sameFunction && !hasKnownHead(rigid)) {
      return false;
    }
    explore(function.tree(), List.of(), Arrays.asList(call.arguments()), null, rigid);
    if (dependsOnUnknown) {
      return false;
    }
    if (candidates.isEmpty()) {
      if (!sameFunction) {
        throw new Mismatch(left, right);
      }
      // No clause can give a stuck call of f, so the two calls are stuck in the same way.
      unifier.unifyArguments(
          call.constant().value(), ((Global) left).arguments(), ((Global) right).arguments());
      return true;
    }
    Value obstacle = Reduction.obstacleOf(call);
    if (sameFunction || candidates.size() > 1 || obstacle == null || !choose(obstacle)) {
      return false;
    }
    unifier.unify(left, right);
    return true;
  }

  private boolean choose(Value obstacle) {
    Value.Flexible blocker = Blockers.of(obstacle);
    Value type = Types.of(obstacle);
    Spine spine = blocker == null ? null : Spine.of(blocker.arguments());
    Constant constructor = candidates.get(0);
    if (blocker == null
        || spine == null
        || ((MetaVariable) blocker.meta()).isReserved()
        || type == null
        || !(Evaluator.whnf(type) instanceof Global data)
        || data.constant() != constructor.asConstructor().type()) {
      return false;
    }
    Value pattern =
        RecordExpansion.withUnknownFields(solver, constructor, data, spine.parameters(), blame);
    unifier.unify(data, Objects.requireNonNull(Types.of(pattern)));
    unifier.unify(obstacle, pattern);
    return Evaluator.whnf(obstacle) instanceof Global found && found.isConstructed();
  }

  /** {@code chosen} is the constructor supposed at the first split that could not be followed. */
  private void explore(
      CaseTree tree,
      List<Value> slots,
      List<Value> arguments,
      @Nullable Constant chosen,
      Value rigid) {
    if (tree instanceof CaseTree.Introduce introduce) {
      if (introduce.count() > arguments.size()) {
        dependsOnUnknown = true;
        return;
      }
      List<Value> rest = arguments.subList(introduce.count(), arguments.size());
      List<Value> extended = extend(slots, arguments.subList(0, introduce.count()));
      explore(introduce.next(), extended, rest, chosen, rigid);
    } else if (tree instanceof CaseTree.Split split) {
      Value subject = Naturals.expose(Evaluator.whnf(slots.get(split.slot())));
      Definition.Data data = split.type().asData();
      for (int index = 0; index < data.constructors().size(); index++) {
        Constant constructor = data.constructors().get(index);
        CaseTree branch = split.branches().get(index);
        if (subject instanceof Global known && known.isConstructed()) {
          if (known.constant() == constructor) {
            explore(branch, extend(slots, Arrays.asList(known.fields())), arguments, chosen, rigid);
          }
        } else {
          List<Value> extended = extend(slots, fieldsOf(subject, constructor, data.eta()));
          explore(
              branch,
              extended,
              arguments,
              chosen == null && !data.eta() ? constructor : chosen,
              rigid);
        }
      }
    } else if (!(tree instanceof CaseTree.Impossible) && chosen != null) {
      CaseTree.Leaf leaf = (CaseTree.Leaf) tree;
      Value body = Evaluator.evaluate(leaf.body(), Environment.of(slots.toArray(Value.NONE)));
      Value head = Evaluator.whnf(Evaluator.apply(body, arguments.toArray(Value.NONE)));
      dependsOnUnknown |= head instanceof Value.Flexible;
      // As in Agda, a record that a clause builds is not taken for the η-expansion of a stuck call.
      boolean known = hasKnownHead(head) || (sameFunction && Types.isEtaRecord(head));
      if (!known || haveSameHead(Naturals.expose(head), Naturals.expose(rigid))) {
        candidates.add(chosen);
      }
    }
  }

  private List<Value> fieldsOf(Value subject, Constant constructor, boolean eta) {
    List<Value> fields = new ArrayList<>();
    for (int field = 0; field < constructor.asConstructor().fields(); field++) {
      Variable placeholder = new Variable("x", null);
      placeholders.add(placeholder);
      fields.add(eta ? Evaluator.project(subject, constructor, field) : placeholder);
    }
    return fields;
  }

  private static List<Value> extend(List<Value> slots, List<Value> more) {
    List<Value> extended = new ArrayList<>(slots);
    extended.addAll(more);
    return extended;
  }

  // A call that is stuck on a variable keeps its head, whatever the metavariables become.
  private boolean hasKnownHead(Value value) {
    Value head = Blockers.stuckOn(value);
    if (head instanceof Global global) {
      return !(global.constant().definition() instanceof Definition.Function)
          && !(global.constant().definition() instanceof Definition.Pending)
          && !Types.isEtaRecord(global);
    }
    return head instanceof Value.Pi
        || head instanceof Value.Natural
        || Universes.isSort(head)
        || (head instanceof Variable variable && !placeholders.contains(variable));
  }

  private static boolean haveSameHead(Value left, Value right) {
    if (left instanceof Value.Applied applied) {
      return haveSameHead(applied.head(), right);
    }
    if (right instanceof Value.Applied applied) {
      return haveSameHead(left, applied.head());
    }
    if (left instanceof Global one && right instanceof Global other) {
      return one.constant() == other.constant();
    }
    return left instanceof Variable ? left == right : left.getClass() == right.getClass();
  }
}
