package ndprove.elab.match;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.unify.Blockers;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Matching;
import ndprove.kernel.Naturals;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Substitution;
import ndprove.kernel.Types;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a split, which the kernel's unifier has found possible, needs axiom K. It does if
 * unification has to drop an equation because its two sides are the same.
 */
public final class AxiomK {
  /**
   * {@code ofData} says that the sides are of a data type, whatever the equations before them are.
   */
  private record Equation(Value left, Value right, boolean ofData) {}

  private final Set<Variable> flexible;
  private final Deque<Equation> pending = new ArrayDeque<>();
  private final List<Equation> postponed = new ArrayList<>();
  // The sides of equations v = v: those that have come up, and those that injectivity takes with
  // it.
  private final List<Value> dropped = new ArrayList<>();
  private final List<Value> used = new ArrayList<>();
  // Whether two constructors have clashed: without K, or only after an equation had been dropped.
  private boolean clashes;
  private boolean clashesByK;
  private Substitution solution = Substitution.IDENTITY;

  private AxiomK(List<Variable> variables) {
    flexible = new HashSet<>(variables);
  }

  /** The value that the split would have to equate with itself, or null if it needs no K. */
  public static @Nullable Value neededBy(Matching matching, Global type, Constant constructor) {
    AxiomK unifier = new AxiomK(matching.variables());
    unifier.unifyIndices(type, constructor, new ArrayList<>());
    List<Value> unmatched = unifier.unmatched();
    return unmatched.isEmpty() ? null : unmatched.get(0);
  }

  /**
   * Without K the indices of a family, and the fields that they force, must fit its universe too.
   */
  public static void requireSmall(Value type, String what, Span span) {
    List<Variable> fields = new ArrayList<>();
    Value result = FunctionTypes.open(type, fields);
    Value sort = Universes.isSort(result) ? result : Types.sortOf(result);
    for (Variable field : fields) {
      Value own = Types.sortOf(field.type());
      if (sort != null
          && own != null
          && !Blockers.hasUnsolved(own)
          && !Blockers.hasUnsolved(sort)
          && !Universes.isAtMost(own, sort)) {
        throw new DiagnosticException(
            ErrorKind.UNIVERSE,
            span,
            what + " lives in a larger universe than the data type, which --without-K forbids");
      }
    }
  }

  /**
   * The value that an absurd pattern would have to equate with itself, or null if it needs no K.
   */
  public static @Nullable Value neededToRefute(Matching matching, Global type) {
    for (Constant constructor : type.constant().asData().constructors()) {
      AxiomK unifier = new AxiomK(matching.variables());
      unifier.unifyIndices(type, constructor, new ArrayList<>());
      if (unifier.clashesByK && !unifier.clashes) {
        return unifier.dropped.get(0);
      }
    }
    return null;
  }

  /**
   * Which of the arguments after the parameters, of a family or its constructor, are of a data
   * type.
   */
  private static BitSet dataArguments(Constant owner, Global type) {
    Value[] parameters = Arrays.copyOf(type.arguments(), type.constant().asData().parameters());
    List<Variable> arguments = new ArrayList<>();
    FunctionTypes.open(Objects.requireNonNull(Types.applied(owner.type(), parameters)), arguments);
    BitSet ofData = new BitSet();
    for (int index = 0; index < arguments.size(); index++) {
      ofData.set(
          index,
          Evaluator.whnf(arguments.get(index).type()) instanceof Global head
              && head.constant().definition() instanceof Definition.Data);
    }
    return ofData;
  }

  /** Adds a variable for each field of the constructor to {@code fields}. */
  private void unifyIndices(Global type, Constant constructor, List<Variable> fields) {
    int parameters = type.constant().asData().parameters();
    if (type.argumentCount() == parameters) {
      return;
    }
    Global target = (Global) FunctionTypes.open(Types.ofConstructor(constructor, type), fields);
    flexible.addAll(fields);
    BitSet ofData = dataArguments(type.constant(), type);
    for (int index = parameters; index < type.argumentCount(); index++) {
      if (!type.constant().ignores(index)) {
        pending.addLast(
            new Equation(
                target.argument(index), type.argument(index), ofData.get(index - parameters)));
      }
    }
    while (!pending.isEmpty()) {
      Interrupted.poll();
      Equation next = pending.removeFirst();
      step(solution.apply(next.left()), solution.apply(next.right()), next.ofData());
    }
  }

  private void step(Value leftSide, Value rightSide, boolean ofData) {
    Value left = Evaluator.whnf(leftSide);
    Value right = Evaluator.whnf(rightSide);
    if (left instanceof Value.Natural && right instanceof Value.Natural) {
      if (!Conversion.equal(left, right)) {
        clash(ofData);
      }
      return;
    }
    if (Naturals.expose(left) instanceof Global one
        && Naturals.expose(right) instanceof Global other
        && one.isConstructed()
        && other.isConstructed()) {
      if (one.constant() == other.constant()) {
        inject(one, other.fields());
      } else {
        clash(ofData);
      }
    } else if (Conversion.equal(left, right)) {
      if (!Conversion.hasSingletonType(left)) {
        dropped.add(leftSide);
      }
    } else if (!solve(left, right)
        && !solve(right, left)
        && !expand(left, right)
        && !expand(right, left)) {
      postponed.add(new Equation(left, right, ofData));
    }
  }

  private void clash(boolean ofData) {
    if (ofData || dropped.isEmpty()) {
      clashes = true;
    } else {
      clashesByK = true;
    }
  }

  private boolean expand(Value record, Value other) {
    if (!Types.isEtaRecord(record)) {
      return false;
    }
    Global whole = (Global) record;
    Value[] fields = whole.fields();
    Arrays.setAll(fields, field -> Evaluator.project(other, whole.constant(), field));
    inject(whole, fields);
    return true;
  }

  // Injectivity in a family unifies the constructor's indices with themselves. The fields that this
  // determines are equal already, and what it would drop must be an equation that is there to use.
  private void inject(Global left, Value[] right) {
    List<Variable> fields = new ArrayList<>();
    AxiomK indices = new AxiomK(List.of());
    Value type = Types.of(left);
    BitSet ofData = new BitSet();
    if (type != null && Evaluator.whnf(type) instanceof Global family) {
      indices.unifyIndices(family, left.constant(), fields);
      used.addAll(indices.unmatched());
      ofData = dataArguments(left.constant(), family);
    }
    Value[] own = left.fields();
    for (int field = own.length - 1; field >= 0; field--) {
      boolean forced = field < fields.size() && !indices.flexible.contains(fields.get(field));
      if (!forced && !left.constant().ignoresField(field)) {
        pending.addFirst(new Equation(own[field], right[field], ofData.get(field)));
      }
    }
  }

  /** What is dropped and not used, or used and not there. */
  private List<Value> unmatched() {
    List<Value> left = new ArrayList<>();
    List<Value> wanted = new ArrayList<>(used);
    for (Value value : dropped) {
      int match = 0;
      while (match < wanted.size()
          && !Conversion.equal(solution.apply(wanted.get(match)), solution.apply(value))) {
        match++;
      }
      if (match < wanted.size()) {
        wanted.remove(match);
      } else {
        left.add(value);
      }
    }
    left.addAll(wanted);
    return left;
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
