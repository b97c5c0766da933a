package ndprove.elab.unify;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import ndprove.kernel.Binder;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Meta;
import ndprove.kernel.Quoter;
import ndprove.kernel.Substitution;
import ndprove.kernel.Term;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/** An unknown term. It is a function of the variables that were in scope where it arose. */
public final class MetaVariable implements Meta {
  /** What else is to give it a value, if unification does not. */
  public enum Purpose {
    ORDINARY,
    /** The user. */
    HOLE,
    /** Instance search. */
    INSTANCE,
    /** A new variable of the signature. */
    GENERALISED
  }

  private final int number;
  private final Variable[] context;
  private final @Nullable Value type;
  private final Blame blame;
  private final boolean reserved;

  // The solution is `value` when the arguments are `parameters`; `body` serves for other arguments.
  private Variable @Nullable [] parameters;
  private @Nullable Value value;
  private @Nullable Term body;
  private Purpose purpose = Purpose.ORDINARY;

  MetaVariable(
      int number, Variable[] context, @Nullable Value type, Blame blame, boolean reserved) {
    this.number = number;
    this.context = context;
    this.type = type;
    this.blame = blame;
    this.reserved = reserved;
  }

  public boolean isSolved() {
    return value != null;
  }

  /** Whether unification must leave it alone, as it stands for a term that is checked later. */
  public boolean isReserved() {
    return reserved;
  }

  /** Whether the user is going to fill it in, so that it must not be solved just by its type. */
  boolean isHole() {
    return purpose == Purpose.HOLE;
  }

  public Purpose purpose() {
    return purpose;
  }

  public void purpose(Purpose other) {
    purpose = other;
  }

  /** Of two unknowns that are equated, the one that yields is solved by the other. */
  boolean yieldsTo(MetaVariable other) {
    boolean generalised = purpose == Purpose.GENERALISED;
    return generalised == (other.purpose == Purpose.GENERALISED)
        ? number > other.number
        : !generalised;
  }

  int number() {
    return number;
  }

  public Variable[] context() {
    return context;
  }

  /** The type in terms of {@link #context}, or null for an unknown type of any sort. */
  public @Nullable Value type() {
    return type;
  }

  public Blame blame() {
    return blame;
  }

  /** The metavariable as a value of its own context. */
  public Value.Flexible inContext() {
    return new Value.Flexible(this, Arrays.copyOf(context, context.length, Value[].class));
  }

  // `?f x = g x` is solved by g, which matching can use and `λ x → g x` it cannot.
  void solve(Variable[] over, Value solution) {
    int count = over.length;
    Value rest = solution;
    while (count > context.length) {
      Value function = Spine.withoutLast(rest, over[count - 1]);
      if (function == null) {
        break;
      }
      rest = function;
      count--;
    }
    parameters = count == over.length ? over : Arrays.copyOf(over, count);
    value = rest;
  }

  void unsolve() {
    parameters = null;
    value = null;
    body = null;
  }

  @Override
  public @Nullable Value solutionAt(Value[] arguments) {
    Variable[] over = parameters;
    if (over == null || value == null) {
      return null;
    }
    if (Arrays.equals(over, arguments)) {
      return value;
    }
    if (body == null) {
      Quoter quoter = new Quoter();
      for (Variable parameter : over) {
        quoter.bind(parameter);
      }
      body = quoter.quote(value);
    }
    if (arguments.length == over.length) {
      return Evaluator.evaluate(body, Environment.of(arguments));
    }
    Term function = body;
    for (int index = over.length - 1; index >= 0; index--) {
      function = new Term.Lambda(new Binder(over[index].name(), false), function);
    }
    return Evaluator.apply(Evaluator.evaluate(function, Environment.EMPTY), arguments);
  }

  @Override
  public @Nullable Value typeAt(Value[] arguments) {
    if (type == null || arguments.length < context.length) {
      return null;
    }
    Map<Variable, Value> changed = new HashMap<>(4);
    for (int index = 0; index < context.length; index++) {
      if (context[index] != arguments[index]) {
        changed.put(context[index], arguments[index]);
      }
    }
    return Types.applied(
        new Substitution(changed).apply(type),
        Arrays.copyOfRange(arguments, context.length, arguments.length));
  }

  @Override
  public String toString() {
    return "_" + number;
  }
}
