package ndprove.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * First-order unification for pattern matching, with axiom K. Only whole constructor applications
 * are injective, disjoint and acyclic: no rule looks under a λ, a function or a type constructor,
 * or at an irrelevant argument.
 */
final class IndexUnifier {
  /** The two sides are argument number {@code position} of {@code owner}. */
  private record Equation(Value left, Value right, Constant owner, int position) {
    // Then both sides belong to one family, whatever the equations before them come to.
    boolean isDeclaredAsData() {
      Value rest = owner.type();
      for (int index = 0; Evaluator.whnf(rest) instanceof Value.Pi pi; index++) {
        if (index == position) {
          return Evaluator.whnf(pi.domain()) instanceof Global type
              && type.constant().definition() instanceof Definition.Data;
        }
        rest = pi.instantiate(pi.fresh());
      }
      return false;
    }
  }

  private final Deque<Equation> pending = new ArrayDeque<>();
  private final List<Equation> postponed = new ArrayList<>();
  private List<Variable> variables;
  private Substitution substitution = Substitution.IDENTITY;

  IndexUnifier(List<Variable> variables) {
    this.variables = variables;
  }

  void require(Value left, Value right, Constant owner, int position) {
    if (!owner.ignores(position)) {
      pending.addLast(new Equation(left, right, owner, position));
    }
  }

  List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  Substitution substitution() {
    return substitution;
  }

  /** Null when every equation has been solved. */
  Matching.@Nullable Outcome solve() {
    while (!pending.isEmpty()) {
      Interrupted.poll();
      Equation next = pending.removeFirst();
      Equation equation =
          new Equation(
              substitution.apply(next.left()),
              substitution.apply(next.right()),
              next.owner(),
              next.position());
      if (!step(equation)) {
        return new Matching.RuledOut(equation.left(), equation.right());
      }
    }
    return postponed.isEmpty()
        ? null
        : new Matching.Undecided(postponed.get(0).left(), postponed.get(0).right());
  }

  /** False if the equation is absurd. */
  private boolean step(Equation equation) {
    Value left = Evaluator.whnf(equation.left());
    Value right = Evaluator.whnf(equation.right());
    boolean homogeneous = isHomogeneous(left, right);
    if (left instanceof Value.Natural one && right instanceof Value.Natural other) {
      if (homogeneous && one.type() == other.type()) {
        return one.number().equals(other.number());
      }
    }
    if (Naturals.expose(left) instanceof Global one
        && Naturals.expose(right) instanceof Global other
        && one.isConstructed()
        && other.isConstructed()
        && one.constant().asConstructor().type() == other.constant().asConstructor().type()
        && (homogeneous || equation.isDeclaredAsData())) {
      if (one.constant() != other.constant()) {
        return false;
      }
      decompose(one, other.fields());
      return true;
    }
    if (!homogeneous) {
      postponed.add(equation);
      return true;
    }
    if (left == right || eliminateEither(equation, left, right) || Conversion.equal(left, right)) {
      return true;
    }
    if (isInside(left, right) || isInside(right, left)) {
      return false;
    }
    if (!expandRecord(left, right) && !expandRecord(right, left)) {
      postponed.add(equation);
    }
    return true;
  }

  // An equation's sides are sure to have one type only when all those before it are solved.
  private boolean isHomogeneous(Value left, Value right) {
    if (postponed.isEmpty()) {
      return true;
    }
    Value one = Types.of(left);
    Value other = Types.of(right);
    if (one == null || other == null) {
      return false;
    }
    Value oneSort = Types.sortOf(one);
    Value otherSort = Types.sortOf(other);
    return oneSort != null
        && otherSort != null
        && Conversion.equal(oneSort, otherSort)
        && Conversion.equal(one, other);
  }

  private void decompose(Global left, Value[] right) {
    int first = left.spine().length - right.length;
    for (int index = right.length - 1; index >= 0; index--) {
      if (!left.constant().ignoresField(index)) {
        pending.addFirst(
            new Equation(
                left.spine()[first + index], right[index], left.constant(), first + index));
      }
    }
  }

  private boolean expandRecord(Value constructed, Value other) {
    if (!Types.isEtaRecord(constructed)) {
      return false;
    }
    Global whole = (Global) constructed;
    Value[] projections = new Value[whole.fields().length];
    for (int field = 0; field < projections.length; field++) {
      projections[field] = Evaluator.project(other, whole.constant(), field);
    }
    decompose(whole, projections);
    return true;
  }

  /** Whether {@code part} is a variable strictly inside {@code whole}, under constructors only. */
  static boolean isInside(Value part, Value whole) {
    if (part instanceof Variable && whole instanceof Global global && global.isConstructed()) {
      for (Value field : Sizes.measuredFields(global)) {
        Value head = Evaluator.whnf(field);
        if (head == part || isInside(part, head)) {
          return true;
        }
      }
    }
    return false;
  }

  // Of two variables the later one goes, which keeps the user's own names for as long as possible.
  private boolean eliminateEither(Equation equation, Value left, Value right) {
    if (positionOf(left) > positionOf(right)) {
      return eliminate(left, equation.right(), right) || eliminate(right, equation.left(), left);
    }
    return eliminate(right, equation.left(), left) || eliminate(left, equation.right(), right);
  }

  private int positionOf(Value value) {
    return value instanceof Variable variable ? variables.indexOf(variable) : -1;
  }

  private boolean eliminate(Value variable, Value folded, Value unfolded) {
    int position = positionOf(variable);
    return position >= 0
        && (eliminate(position, folded) || (folded != unfolded && eliminate(position, unfolded)));
  }

  /** Replaces a variable by a value, unless the value depends on it, directly or through types. */
  private boolean eliminate(int position, Value value) {
    Variable solved = variables.get(position);
    Set<Variable> needed = new HashSet<>();
    Occurrences.collectVariables(value, needed);
    for (int later = variables.size() - 1; later > position; later--) {
      if (needed.contains(variables.get(later))) {
        Occurrences.collectVariables(variables.get(later).type(), needed);
      }
    }
    if (needed.contains(solved)) {
      return false;
    }
    List<Variable> reordered = new ArrayList<>(variables.subList(0, position));
    List<Variable> dependent = new ArrayList<>();
    for (Variable later : variables.subList(position + 1, variables.size())) {
      (needed.contains(later) ? reordered : dependent).add(later);
    }
    Map<Variable, Value> replacements = new HashMap<>();
    replacements.put(solved, value);
    Substitution step = new Substitution(replacements);
    for (Variable later : dependent) {
      Value type = step.apply(later.type());
      Variable renewed = type == later.type() ? later : new Variable(later.name(), type);
      if (renewed != later) {
        replacements.put(later, renewed);
      }
      reordered.add(renewed);
    }
    variables = reordered;
    substitution = substitution.then(step);
    for (int index = postponed.size() - 1; index >= 0; index--) {
      pending.addFirst(postponed.remove(index));
    }
    return true;
  }
}
