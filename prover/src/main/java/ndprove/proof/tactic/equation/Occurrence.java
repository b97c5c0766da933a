package ndprove.proof.tactic.equation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.Probe;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.core.Equality;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.match.Abstraction;
import ndprove.elab.unify.Blockers;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Quoter;
import ndprove.kernel.Term;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.expression.Syntax;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.goal.TypeShape;
import ndprove.proof.state.ProofState;
import ndprove.proof.tactic.support.Advice;
import ndprove.proof.tactic.support.Instance;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Finds where the left side of an equation occurs, and by that its missing arguments. */
record Occurrence(ProofState state, Expression equation) {
  /** Lets an inner lemma leave its arguments out too: {@code sym +0} is {@code sym (+0 _)}. */
  static Expression withBlanks(Expression written, ProofState state) {
    if (!(written instanceof Expression.Sequence sequence) || !isIllTyped(written, state)) {
      return written;
    }
    List<Argument> items = new ArrayList<>(sequence.items());
    Expression last = items.remove(items.size() - 1).expression();
    List<Argument> blanks;
    try {
      blanks =
          FunctionTypes.bindersOf(state.probe().infer(last, false).type()).stream()
              .filter(binder -> !binder.hidden())
              .map(binder -> Argument.explicit(Trees.UNDERSCORE))
              .toList();
    } catch (DiagnosticException notAloneEither) {
      return written;
    }
    items.add(Argument.explicit(Syntax.apply(last, blanks, state.context().scope())));
    Expression completed = new Expression.Sequence(written.span(), items);
    return isIllTyped(completed, state) ? written : completed;
  }

  private static boolean isIllTyped(Expression expression, ProofState state) {
    try {
      state.probe().infer(expression, false);
      return false;
    } catch (DiagnosticException error) {
      return error.diagnostic().kind() == ErrorKind.TYPE;
    }
  }

  /** The equation with all its arguments. */
  record Found(Instance instance, Global type) {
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

  /** {@code subject} is the type of the hypothesis or, without one, the goal. */
  Found find(Value subject, @Nullable String hypothesis) {
    Found pattern = instantiate();
    if (!Blockers.hasUnsolved(pattern.left())) {
      if (pattern.changes(subject)) {
        return complete(pattern);
      }
    } else {
      for (Value view :
          List.of(PartialEvaluation.tidy(subject), PartialEvaluation.normalise(subject), subject)) {
        Found found = search(pattern.left(), view, subject);
        if (found != null) {
          return complete(found);
        }
      }
    }
    throw missing(pattern, subject, hypothesis);
  }

  private Found instantiate() {
    Instance instance = new Instance(state, equation, Integer.MAX_VALUE);
    if (Evaluator.whnf(instance.type()) instanceof Global type
        && Equality.hasShape(type.constant())) {
      return new Found(instance, type);
    }
    throw new DiagnosticException(
        ErrorKind.TACTIC,
        equation.span(),
        "`rewrite` needs a proof of an equation",
        "This has type " + state.context().show(typeAsGiven()) + ".");
  }

  private Value typeAsGiven() {
    return state.probe().infer(equation, false).type();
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
    Probe probe = attempt.instance().probe();
    Value[] arguments = attempt.type().arguments();
    Value type = Types.of(part);
    try {
      if (type != null) {
        probe.unify(arguments[arguments.length - 3], type, equation.span());
      }
      probe.unify(attempt.left(), part, equation.span());
      boolean isOpen = Blockers.hasUnsolved(attempt.left()) || !probe.solver().failures().isEmpty();
      return isOpen ? null : attempt;
    } catch (DiagnosticException different) {
      return null;
    }
  }

  /** Gives each argument that matching has left open, such as a side condition, a hypothesis. */
  private Found complete(Found found) {
    List<Instance.Slot> slots = found.instance().slots();
    for (int index = slots.size() - 1; index >= 0; index--) {
      Instance.Slot slot = slots.get(index);
      if (slot.isOpen()) {
        Expression name =
            TypeShape.of(slot.type()) == TypeShape.PROPOSITION
                ? Instance.assumption(state, probe -> slot.type())
                : null;
        if (name == null) {
          throw new DiagnosticException(
              ErrorKind.TACTIC,
              equation.span(),
              "matching does not determine an argument of type "
                  + state.context().show(slot.type()),
              "Give it, or state it first with `have`.");
        }
        found.instance().give(slot, name);
        Probe probe = found.instance().probe();
        probe.unify(slot.value(), probe.check(name, slot.type()), equation.span());
      }
    }
    return found;
  }

  private DiagnosticException missing(Found pattern, Value subject, @Nullable String hypothesis) {
    Context context = state.context();
    List<String> details = new ArrayList<>();
    details.add("equation: " + Advice.show(typeAsGiven(), context));
    details.add((hypothesis == null ? "goal" : hypothesis) + ": " + Advice.show(subject, context));
    if (!Blockers.hasUnsolved(pattern.right())
        && new Abstraction(pattern.right(), new Variable("w", null)).apply(subject) != subject) {
      details.add(
          "Its right side does occur: try `rewrite sym "
              + SourcePrinter.printAtom(equation)
              + "`.");
    } else if (Evaluator.whnf(subject) instanceof Value.Pi) {
      details.add("A term that mentions a bound variable cannot be rewritten: `intro` first.");
    }
    return new DiagnosticException(
        Diagnostic.error(
                ErrorKind.TACTIC,
                equation.span(),
                Advice.show(pattern.left(), context)
                    + " does not occur in "
                    + (hypothesis == null ? "the goal" : hypothesis))
            .withDetails(details));
  }
}
