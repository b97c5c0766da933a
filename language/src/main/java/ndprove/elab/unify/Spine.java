package ndprove.elab.unify;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import ndprove.kernel.Evaluator;
import ndprove.kernel.FoldedEquality;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Substitution;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/** The arguments of a metavariable, when they are variables or records of variables. */
public final class Spine {
  private final Variable[] parameters;

  // For a variable inside a record argument, the projection that gets it back.
  private final Map<Variable, Value> projections = new HashMap<>(2);
  private final Set<Variable> usable = new HashSet<>();
  private final Set<Variable> repeated = new HashSet<>();

  private Spine(int size) {
    parameters = new Variable[size];
  }

  /** Null if some argument is not a pattern. */
  static @Nullable Spine of(Value[] arguments) {
    Spine spine = new Spine(arguments.length);
    for (int index = 0; index < arguments.length; index++) {
      Value argument = contract(arguments[index]);
      if (argument instanceof Variable variable && spine.use(variable)) {
        spine.parameters[index] = variable;
      } else {
        spine.parameters[index] = new Variable("x", null);
        if (!(argument instanceof Variable) && !spine.invert(argument, spine.parameters[index])) {
          return null;
        }
      }
    }
    return spine;
  }

  private boolean use(Variable variable) {
    if (usable.add(variable)) {
      return true;
    }
    repeated.add(variable);
    return false;
  }

  private boolean invert(Value argument, Value access) {
    if (argument instanceof Variable variable) {
      if (use(variable)) {
        projections.put(variable, access);
      }
      return true;
    }
    if (!Types.isEtaRecord(argument)) {
      return false;
    }
    Global whole = (Global) argument;
    Value[] fields = whole.fields();
    for (int field = 0; field < fields.length; field++) {
      if (!invert(contract(fields[field]), Evaluator.project(access, whole.constant(), field))) {
        return false;
      }
    }
    return true;
  }

  /** The variable that a value is an η-expansion of, or else its weak head normal form. */
  static Value contract(Value value) {
    if (value instanceof Variable) {
      return value;
    }
    Value head = Evaluator.whnf(value);
    if (head instanceof Value.Lambda || Types.isEtaRecord(head)) {
      Set<Variable> candidates = new LinkedHashSet<>();
      Occurrences.collectVariables(head, candidates);
      for (Variable candidate : candidates) {
        if (isExpansionOf(head, candidate)) {
          return candidate;
        }
      }
    }
    return head;
  }

  /** The function f if the value is {@code f variable}, and f is a variable or applies one. */
  public static @Nullable Value withoutLast(Value value, Variable variable) {
    if (!(Evaluator.force(value) instanceof Value.Applied applied)) {
      return null;
    }
    Value[] arguments = applied.arguments();
    Value function =
        Evaluator.apply(applied.head(), Arrays.copyOf(arguments, arguments.length - 1));
    return Evaluator.force(arguments[arguments.length - 1]) == variable
            && !Occurrences.mentions(function, variable)
        ? function
        : null;
  }

  private static boolean isExpansionOf(Value expansion, Value original) {
    Value head = Evaluator.whnf(expansion);
    if (head instanceof Value.Lambda lambda) {
      Variable argument = new Variable("x", null);
      return isExpansionOf(lambda.instantiate(argument), Evaluator.apply(original, argument));
    }
    if (Types.isEtaRecord(head) && ((Global) head).fields().length > 0) {
      Global whole = (Global) head;
      Value[] fields = whole.fields();
      for (int field = 0; field < fields.length; field++) {
        if (!isExpansionOf(fields[field], Evaluator.project(original, whole.constant(), field))) {
          return false;
        }
      }
      return true;
    }
    if (head instanceof Value.Applied one && original instanceof Value.Applied other) {
      boolean same =
          one.arguments().length == other.arguments().length
              && FoldedEquality.holds(one.head(), other.head());
      for (int index = 0; same && index < one.arguments().length; index++) {
        same = isExpansionOf(one.arguments()[index], other.arguments()[index]);
      }
      return same;
    }
    return FoldedEquality.holds(head, original);
  }

  Variable[] parameters() {
    return parameters;
  }

  boolean isLinear() {
    return repeated.isEmpty();
  }

  boolean offers(Variable variable) {
    return usable.contains(variable);
  }

  /** A variable that is given twice cannot be told apart from itself, so no solution may use it. */
  boolean repeats(Variable variable) {
    return repeated.contains(variable);
  }

  Value inTermsOfParameters(Value value) {
    return new Substitution(projections).apply(value);
  }
}
