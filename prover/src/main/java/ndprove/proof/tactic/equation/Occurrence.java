package ndprove.proof.tactic.equation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import ndprove.elab.Probe;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.core.Equality;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.match.Abstraction;
import ndprove.elab.unify.Blockers;
import ndprove.kernel.Conversion;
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
import ndprove.proof.tactic.support.EquationType;
import ndprove.proof.tactic.support.Instance;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the left side of an equation occurs, and by that its missing arguments.
 *
 * @param reversed whether the sides change places
 * @param picky whether to pass over an instance that changes nothing, or lacks a side condition
 */
record Occurrence(ProofState state, Expression equation, boolean reversed, boolean picky) {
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

  /** The equation with all its arguments. Its left side is the one that is replaced. */
  record Found(Instance instance, EquationType type, boolean reversed) {
    Value left() {
      return reversed ? type.right() : type.left();
    }

    Value right() {
      return reversed ? type.left() : type.right();
    }

    /** The last argument that neither matching nor a hypothesis has given. */
    Instance.@Nullable Slot lacking() {
      return instance.slots().stream()
          .filter(Instance.Slot::isOpen)
          .reduce((earlier, later) -> later)
          .orElse(null);
    }

    boolean changes(Value value) {
      return new Abstraction(left(), new Variable("w", null)).apply(value) != value;
    }
  }

  /** {@code subject} is the type of the hypothesis or, without one, the goal. */
  Found find(Value subject, @Nullable String hypothesis) {
    Found found = in(subject);
    if (found == null) {
      throw missing(instantiate(), subject, hypothesis);
    }
    Instance.Slot slot = found.lacking();
    if (slot != null
        && (TypeShape.of(slot.type()) != TypeShape.PROPOSITION
            || Blockers.hasUnsolved(slot.type())
            || Blockers.hasUnsolved(found.right()))) {
      throw new DiagnosticException(
          ErrorKind.TACTIC,
          equation.span(),
          "matching does not determine an argument of type " + state.context().show(slot.type()),
          "Give it, or state it first with `have`.");
    }
    return found;
  }

  /** Whether it is like {@code x ≡ x + 0}: any term fits the left side, and is in the right. */
  boolean growsAnything() {
    Found pattern = instantiate();
    return Evaluator.force(pattern.left()) instanceof Value.Flexible any
        && Blockers.unsolvedIn(pattern.right()).stream().anyMatch(meta -> meta == any.meta());
  }

  @Nullable Found in(Value subject) {
    Found pattern = instantiate();
    if (!Blockers.hasUnsolved(pattern.left())) {
      return isUseful(pattern, subject) ? pattern : null;
    }
    for (UnaryOperator<Value> view :
        List.<UnaryOperator<Value>>of(
            PartialEvaluation::tidy, PartialEvaluation::normalise, same -> same)) {
      Found found = search(pattern.left(), view.apply(subject), subject);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Also gives each argument that matching has left open a hypothesis, if there is one. */
  private boolean isUseful(Found found, Value subject) {
    if (!found.changes(subject)) {
      return false;
    }
    List<Instance.Slot> slots = found.instance().slots();
    for (int index = slots.size() - 1; index >= 0; index--) {
      if (slots.get(index).isOpen()) {
        found.instance().assume(slots.get(index), state);
      }
    }
    return !picky || (found.lacking() == null && !Conversion.equal(found.left(), found.right()));
  }

  private Found instantiate() {
    Instance instance = new Instance(state, equation, Integer.MAX_VALUE);
    EquationType type = EquationType.of(instance.type());
    if (type != null) {
      return new Found(instance, type, reversed);
    }
    throw new DiagnosticException(
        ErrorKind.TACTIC,
        equation.span(),
        (picky ? "`simp`" : "`rewrite`") + " needs a proof of an equation",
        picky
                && !Occurrences.any(
                    typeAsGiven(),
                    part -> part instanceof Global call && Equality.hasShape(call.constant()))
            ? "This has type "
                + state.context().show(typeAsGiven())
                + ". Definitions compute without being named."
            : "This has type " + state.context().show(typeAsGiven()) + ".");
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
          return attempt != null && isUseful(attempt, subject) && found.add(attempt);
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
    Value type = Types.of(part);
    try {
      if (type != null) {
        probe.unify(attempt.type().carrier(), type, equation.span());
      }
      probe.unify(attempt.left(), part, equation.span());
      boolean isOpen = Blockers.hasUnsolved(attempt.left()) || !probe.solver().failures().isEmpty();
      return isOpen ? null : attempt;
    } catch (DiagnosticException different) {
      return null;
    }
  }

  private DiagnosticException missing(Found pattern, Value subject, @Nullable String hypothesis) {
    Context context = state.context();
    List<String> details = new ArrayList<>();
    details.add("equation: " + Advice.show(typeAsGiven(), context));
    details.add((hypothesis == null ? "goal" : hypothesis) + ": " + Advice.show(subject, context));
    if (!Blockers.hasUnsolved(pattern.right())
        && new Abstraction(pattern.right(), new Variable("w", null)).apply(subject) != subject) {
      details.add(
          "Its other side does occur: try `rewrite %s%s`."
              .formatted(reversed ? "" : "← ", SourcePrinter.print(equation)));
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
