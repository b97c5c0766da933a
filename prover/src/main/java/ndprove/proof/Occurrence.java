package ndprove.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.elab.Probe;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.core.Equality;
import ndprove.elab.match.Abstraction;
import ndprove.elab.unify.Blockers;
import ndprove.kernel.Binder;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Quoter;
import ndprove.kernel.Term;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Finds where the left side of an equation occurs, and by that its missing arguments. */
record Occurrence(State state, StepText step, Span equation) {
  /** The equation with all its arguments; {@code premises} are the hypotheses given to it. */
  record Found(Instance instance, Global type, Map<Integer, String> premises) {
    Value left() {
      return type.arguments()[type.arguments().length - 2];
    }

    Value right() {
      return type.arguments()[type.arguments().length - 1];
    }

    boolean changes(Value value) {
      return new Abstraction(left(), new Variable("w", null)).apply(value) != value;
    }
  }

  Found find(Value subject, String what) {
    Found pattern = instantiate();
    if (!Blockers.hasUnsolved(pattern.left())) {
      if (pattern.changes(subject)) {
        return complete(pattern);
      }
    } else {
      for (Value view : List.of(Unfolding.tidy(subject), Unfolding.normalise(subject), subject)) {
        Found found = search(pattern.left(), view, subject);
        if (found != null) {
          return complete(found);
        }
      }
    }
    throw missing(pattern, subject, what);
  }

  private Found instantiate() {
    Instance instance = new Instance(state, equation, Integer.MAX_VALUE);
    if (Evaluator.whnf(instance.type()) instanceof Global type
        && Equality.hasShape(type.constant())) {
      return new Found(instance, type, new HashMap<>());
    }
    throw new DiagnosticException(
        ErrorKind.TACTIC,
        equation,
        "`rewrite` needs a proof of an equation",
        "This has type " + state.context().show(typeAsGiven()) + ".");
  }

  private Value typeAsGiven() {
    return state.probe().infer(Parser.expression(equation), false).type();
  }

  /** The first part of the view, from the outside in, that the left side can be made into. */
  private @Nullable Found search(Value left, Value view, Value subject) {
    Set<Value> inScope = new HashSet<>(state.context().variables());
    List<Found> found = new ArrayList<>();
    Value computed = Evaluator.whnf(left);
    Occurrences.any(
        view,
        part -> {
          boolean alike = haveSameHead(Evaluator.force(left), part) || haveSameHead(computed, part);
          Found attempt = alike && isClosedOver(part, inScope) ? match(part) : null;
          return attempt != null && attempt.changes(subject) && found.add(attempt);
        });
    return found.isEmpty() ? null : found.get(0);
  }

  private static boolean haveSameHead(Value pattern, Value part) {
    if (pattern instanceof Global one) {
      return (part instanceof Global other
              && one.constant() == other.constant()
              && one.arguments().length == other.arguments().length)
          || (part instanceof Value.Natural && one.isConstructed());
    }
    return pattern instanceof Value.Flexible
        ? !(part instanceof Value.Pi)
        : pattern.getClass() == part.getClass();
  }

  private static boolean isClosedOver(Value part, Set<Value> inScope) {
    boolean[] closed = {true};
    new Quoter() {
      @Override
      public Term quote(Value value) {
        Value forced = Evaluator.force(value);
        closed[0] &=
            !(forced instanceof Variable variable) || binds(variable) || inScope.contains(variable);
        return super.quote(forced);
      }
    }.quote(part);
    return closed[0] && !Occurrences.any(part, Hole::isUnknown);
  }

  private @Nullable Found match(Value part) {
    Found attempt = instantiate();
    Value type = Types.of(part);
    try {
      if (type != null) {
        attempt
            .instance()
            .probe
            .unify(
                attempt.type().arguments()[attempt.type().arguments().length - 3], type, equation);
      }
      attempt.instance().probe.unify(attempt.left(), part, equation);
      return Blockers.hasUnsolved(attempt.left())
              || !attempt.instance().probe.solver().failures().isEmpty()
          ? null
          : attempt;
    } catch (DiagnosticException different) {
      return null;
    }
  }

  /** Gives each argument that matching has left open, such as a side condition, a hypothesis. */
  private Found complete(Found found) {
    List<Instance.Slot> slots = found.instance().slots;
    for (int index = slots.size() - 1; index >= 0; index--) {
      Instance.Slot slot = slots.get(index);
      if (slot.isOpen()) {
        String name =
            Variables.suggest(Binder.ANONYMOUS, slot.type()).equals("h")
                ? TermSteps.findAssumption(state, slot.type(), equation)
                : null;
        if (name == null) {
          throw new DiagnosticException(
              ErrorKind.TACTIC,
              equation,
              "matching does not determine an argument of type "
                  + state.context().show(slot.type()),
              "Give it, or state it first with `have`.");
        }
        found.premises().put(index, name);
        Probe probe = found.instance().probe;
        probe.unify(
            slot.value(), probe.check(new Expression.Name(equation, name), slot.type()), equation);
      }
    }
    return found;
  }

  private DiagnosticException missing(Found pattern, Value subject, String what) {
    Context context = state.context();
    List<String> details = new ArrayList<>();
    details.add("equation: " + context.show(Unfolding.tidy(typeAsGiven())));
    details.add(
        (what.equals("the goal") ? "goal" : what) + ": " + context.show(Unfolding.tidy(subject)));
    if (!Blockers.hasUnsolved(pattern.right())
        && new Abstraction(pattern.right(), new Variable("w", null)).apply(subject) != subject) {
      details.add(
          "Its right side does occur: try `rewrite sym " + Texts.atom(Texts.of(equation)) + "`.");
    } else if (Evaluator.whnf(subject) instanceof Value.Pi) {
      details.add("A term that mentions a bound variable cannot be rewritten: `intro` first.");
    }
    return new DiagnosticException(
        Diagnostic.error(
                ErrorKind.TACTIC,
                equation,
                context.show(Unfolding.tidy(pattern.left())) + " does not occur in " + what)
            .withDetails(details));
  }
}
