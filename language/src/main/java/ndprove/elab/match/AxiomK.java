package ndprove.elab.match;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.core.FunctionTypes;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Matching;
import ndprove.kernel.Naturals;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Substitution;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a split, which the kernel's unifier has found possible, needs axiom K. It does if
 * unification has to drop an equation because its two sides are the same.
 */
public final class AxiomK {
  private record Equation(Value left, Value right) {}

  private final Set<Variable> flexible;
  private final Deque<Equation> pending = new ArrayDeque<>();
  private final List<Equation> postponed = new ArrayList<>();
  private Substitution solution = Substitution.IDENTITY;

  private AxiomK(List<Variable> variables) {
    flexible = new HashSet<>(variables);
  }

  /** The value that the split would have to equate with itself, or null if it needs no K. */
  public static @Nullable Value neededBy(Matching matching, Global type, Constant constructor) {
    return new AxiomK(matching.variables()).unifyIndices(type, constructor, new ArrayList<>());
  }

  /** Adds a variable for each field of the constructor to {@code fields}. */
  private @Nullable Value unifyIndices(Global type, Constant constructor, List<Variable> fields) {
    int parameters = type.constant().asData().parameters();
    if (type.argumentCount() == parameters) {
      return null;
    }
    Global target = (Global) FunctionTypes.open(Types.ofConstructor(constructor, type), fields);
    flexible.addAll(fields);
    for (int index = parameters; index < type.argumentCount(); index++) {
      if (!type.constant().ignores(index)) {
        pending.addLast(new Equation(target.argument(index), type.argument(index)));
      }
    }
    Value dropped = null;
    while (dropped == null && !pending.isEmpty()) {
      Interrupted.poll();
      Equation next = pending.removeFirst();
      dropped = step(solution.apply(next.left()), solution.apply(next.right()));
    }
    return dropped;
  }

  private @Nullable Value step(Value leftSide, Value rightSide) {
    Value left = Evaluator.whnf(leftSide);
    Value right = Evaluator.whnf(rightSide);
    if (left instanceof Value.Natural && right instanceof Value.Natural) {
      return null;
    }
    if (Naturals.expose(left) instanceof Global one
        && Naturals.expose(right) instanceof Global other
        && one.isConstructed()
        && other.isConstructed()) {
      return one.constant() == other.constant() ? inject(one, other.fields()) : null;
    }
    if (Conversion.equal(left, right)) {
      return Conversion.hasSingletonType(left) ? null : leftSide;
    }
    if (solve(left, right) || solve(right, left)) {
      return null;
    }
    if (Types.isEtaRecord(left) || Types.isEtaRecord(right)) {
      Global whole = (Global) (Types.isEtaRecord(left) ? left : right);
      Value other = Types.isEtaRecord(left) ? right : left;
      Value[] fields = whole.fields();
      Arrays.setAll(fields, field -> Evaluator.project(other, whole.constant(), field));
      return inject(whole, fields);
    }
    postponed.add(new Equation(left, right));
    return null;
  }

  // A constructor of a family is injective without K if its indices unify with themselves without
  // K. The fields that this determines are equal already.
  private @Nullable Value inject(Global left, Value[] right) {
    List<Variable> fields = new ArrayList<>();
    AxiomK indices = new AxiomK(List.of());
    Value type = Types.of(left);
    if (type != null && Evaluator.whnf(type) instanceof Global family) {
      Value dropped = indices.unifyIndices(family, left.constant(), fields);
      if (dropped != null) {
        return dropped;
      }
    }
    Value[] own = left.fields();
    for (int field = own.length - 1; field >= 0; field--) {
      boolean forced = field < fields.size() && !indices.flexible.contains(fields.get(field));
      if (!forced && !left.constant().ignoresField(field)) {
        pending.addFirst(new Equation(own[field], right[field]));
      }
    }
    return null;
  }

  private boolean solve(Value side, Value value) {
    if (!(side instanceof Variable variable)
        || Occurrences.mentions(value, variable)
        || !flexible.remove(variable)) {
      return false;
    }
    solution = solution.then(Substitution.of(variable, value));
    pending.addAll(postponed);
    postponed.clear();
    return true;
  }
}
