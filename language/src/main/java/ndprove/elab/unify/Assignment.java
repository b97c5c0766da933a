package ndprove.elab.unify;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Substitution;
import ndprove.kernel.Types;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** Solves {@code ?m x₁ … xₙ = t} by abstracting t over the distinct variables x₁ … xₙ. */
final class Assignment {
  enum Result {
    SOLVED,
    NOT_YET,
    IMPOSSIBLE
  }

  private Assignment() {}

  static Result attempt(MetaSolver solver, Value.Flexible flexible, Value value, Blame blame) {
    MetaVariable meta = (MetaVariable) flexible.meta();
    if (meta.isReserved() || meta.isSolved()) {
      return Result.NOT_YET;
    }
    Spine spine = Spine.of(flexible.arguments());
    if (spine == null) {
      Result pruned = pruneAndRetry(solver, flexible, value, blame);
      Substitution expansion =
          pruned == Result.NOT_YET && !meta.isSolved()
              ? RecordExpansion.ofProjected(flexible.arguments())
              : null;
      if (expansion == null) {
        return pruned;
      }
      Value.Flexible expanded = new Value.Flexible(meta, expansion.apply(flexible.arguments()));
      return attempt(solver, expanded, expansion.apply(value), blame) == Result.SOLVED
          ? Result.SOLVED
          : Result.NOT_YET;
    }
    Value solution;
    try {
      solution = new ScopeCheck(solver, meta, spine).admit(value);
    } catch (ScopeCheck.Failure failure) {
      if (failure.isFinal) {
        return Result.IMPOSSIBLE;
      }
      return spine.isLinear() ? Result.NOT_YET : pruneAndRetry(solver, flexible, value, blame);
    }
    Value type = meta.typeAt(flexible.arguments());
    solver.assign(meta, spine.parameters(), spine.inTermsOfParameters(solution));
    if (type != null) {
      requireSort(solver, solution, type, blame);
    }
    return Result.SOLVED;
  }

  // As long as no argument can be matched on, a variable that the other side lacks is not used.
  private static Result pruneAndRetry(
      MetaSolver solver, Value.Flexible flexible, Value value, Blame blame) {
    Set<Variable> mentioned = new HashSet<>();
    Occurrences.collectVariables(Evaluator.whnf(value), mentioned);
    BitSet unused = new BitSet();
    for (int index = 0; index < flexible.arguments().length; index++) {
      Value argument = Spine.contract(flexible.arguments()[index]);
      if (Blockers.of(argument) != null
          || Conversion.isFunction(argument)
          || (Naturals.expose(argument) instanceof Global global
              && global.constant().definition() instanceof Definition.Constructor
              && !Types.isEtaRecord(global))) {
        return Result.NOT_YET;
      }
      unused.set(index, Pruning.shows(argument, variable -> !mentioned.contains(variable)));
    }
    return !unused.isEmpty()
            && Pruning.prune(solver, flexible, unused)
            && Evaluator.force(flexible) instanceof Value.Flexible pruned
        ? attempt(solver, pruned, value, blame)
        : Result.NOT_YET;
  }

  // Only a solution that is a type can have a level of its own that the equation has not compared.
  private static void requireSort(MetaSolver solver, Value solution, Value type, Blame blame) {
    Value head = Evaluator.whnf(type);
    if (head instanceof Value.Pi pi) {
      Variable argument = pi.fresh();
      requireSort(solver, Evaluator.apply(solution, argument), pi.instantiate(argument), blame);
    } else if (Universes.isSort(head)) {
      SortTask task = new SortTask(solver, solution, head, blame);
      Value sort = Types.sortOf(solution);
      if (sort instanceof Value.Sort) {
        new PatternUnifier(solver, blame).unify(head, sort);
      } else {
        solver.postpone(task);
      }
    }
  }

  /** Solves {@code ?m xs = ?m ys} by dropping the variables in which the two differ. */
  static Result intersect(MetaSolver solver, Value.Flexible one, Value.Flexible other) {
    if (one.arguments().length != other.arguments().length) {
      return Result.NOT_YET;
    }
    BitSet differing = new BitSet();
    for (int index = 0; index < one.arguments().length; index++) {
      Value left = Evaluator.whnf(one.arguments()[index]);
      Value right = Evaluator.whnf(other.arguments()[index]);
      if (!Conversion.equal(left, right)) {
        if (!(left instanceof Variable && right instanceof Variable)) {
          return Result.NOT_YET;
        }
        differing.set(index);
      }
    }
    return differing.isEmpty() || Pruning.prune(solver, one, differing)
        ? Result.SOLVED
        : Result.NOT_YET;
  }
}
