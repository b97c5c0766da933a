package ndprove.elab.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.elab.clause.EarlierClauses;
import ndprove.elab.context.Context;
import ndprove.elab.core.CopatternValues;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Typed;
import ndprove.elab.error.CascadingError;
import ndprove.elab.error.MetaBlame;
import ndprove.elab.error.TypeErrorHints;
import ndprove.elab.instance.InstanceSearch;
import ndprove.elab.state.Elaboration;
import ndprove.elab.state.NameResolution;
import ndprove.elab.unify.Blame;
import ndprove.elab.unify.Blockers;
import ndprove.elab.unify.Task;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Reduction;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.kernel.Visibility;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Elaborates one application: inserts the hidden arguments and checks the others. */
public final class ApplicationChecker {
  private final Elaboration elaboration;
  private final Context context;
  private final Span span;
  private final List<Value> values = new ArrayList<>();
  private final List<InstanceSearch> searches = new ArrayList<>();
  private final ApplicationHead head;
  private List<Argument> arguments = List.of();
  private Value function = Universes.SET;
  private Value type = Universes.SET;
  private boolean hasUnknowns;
  // The first argument that has not been checked.
  private int next;

  ApplicationChecker(Elaboration elaboration, Expression expression, Context context) {
    this.elaboration = elaboration;
    this.context = context;
    this.span = expression.span();
    this.head = new ApplicationHead(elaboration, expression, context);
  }

  /** Applies something that is already elaborated, such as the telescope of a module. */
  public static Typed apply(
      Elaboration elaboration,
      Expression.Name name,
      Typed start,
      List<Argument> arguments,
      Context context) {
    ApplicationChecker application = new ApplicationChecker(elaboration, name, context);
    application.arguments = arguments;
    application.start(start);
    application.checkArguments(null, true);
    return application.result();
  }

  Typed infer(boolean insert) {
    if (!findHead(null)) {
      Value unknown = elaboration.unknownType(span, context);
      return new Typed(check(unknown), unknown);
    }
    checkArguments(null, false);
    if (next < arguments.size()) {
      Value unknown = elaboration.unknownType(span, context);
      return new Typed(finishLater(unknown), unknown);
    }
    if (insert) {
      insertTrailing();
    }
    return result();
  }

  Value check(Value expected) {
    if (findHead(expected)) {
      return finish(expected, false);
    }
    return new Postponement(elaboration, span, expected, context)
        .until(head::isDecided, () -> false, () -> check(expected));
  }

  /** With {@code guess}, a type that is still unknown is taken to be that of a function. */
  private Value finish(Value expected, boolean guess) {
    boolean compared = checkArguments(expected, guess);
    if (next < arguments.size()) {
      return finishLater(expected);
    }
    if (!compared) {
      insertTrailing();
      elaboration.unify(expected, type, span, context);
    }
    return result().value();
  }

  // A guess could be wrong about implicit arguments, so it is the last resort.
  private Value finishLater(Value expected) {
    startSearches();
    return new Postponement(elaboration, span, expected, context, Task.Resort.LAST)
        .until(
            () -> !Blockers.isBlocked(type),
            () -> true,
            () -> finish(expected, Blockers.isBlocked(type)));
  }

  private boolean findHead(@Nullable Value expected) {
    Typed found = head.meaning(expected);
    if (found != null) {
      arguments = head.arguments();
      start(found);
    }
    return found != null;
  }

  private void start(Typed typed) {
    function = typed.value();
    type = typed.type();
  }

  /**
   * Checks the arguments up to one for which the type is unknown, and says whether the result has
   * been compared with the expected type on the way.
   */
  private boolean checkArguments(@Nullable Value expected, boolean guess) {
    try {
      return checkEachArgument(expected, guess);
    } catch (DiagnosticException failure) {
      if (failure.diagnostic().kind() == ErrorKind.TYPE) {
        NameResolution.requireBound(elaboration, arguments, context);
      }
      throw failure;
    }
  }

  private boolean checkEachArgument(@Nullable Value expected, boolean guess) {
    boolean compared = false;
    for (; next < arguments.size(); next++) {
      Argument argument = arguments.get(next);
      Value.Pi pi = parameterFor(argument, guess);
      if (pi == null) {
        return false;
      }
      Typed subject = head.inferred(next);
      if (subject != null) {
        elaboration.unify(pi.domain(), subject.type(), argument.span(), context);
        push(pi, subject.value());
        continue;
      }
      if (argument.expression() instanceof Expression.Underscore
          && argument.visibility() == Visibility.INSTANCE) {
        insert(pi);
        continue;
      }
      if (argument.expression() instanceof Expression.Underscore) {
        hasUnknowns = true;
      } else if (expected != null && hasUnknowns && !compared) {
        compared = compareEarly(expected);
      }
      push(
          pi,
          elaboration.check(argument.expression(), pi.domain(), context.ofArgument(pi.binder())));
    }
    return compared;
  }

  // Once the result no longer depends on the arguments, it tells them what their types are.
  private boolean compareEarly(Value expected) {
    Value rest = type;
    List<Value> standIns = new ArrayList<>();
    for (Argument argument : arguments.subList(next, arguments.size())) {
      if (argument.hidden()
          || !(Evaluator.whnf(rest) instanceof Value.Pi pi)
          || pi.binder().hidden()) {
        return false;
      }
      Variable standIn = pi.fresh();
      standIns.add(standIn);
      rest = pi.instantiate(standIn);
    }
    if (Occurrences.any(rest, part -> part instanceof Variable && standIns.contains(part))
        || !takesNoHiddenArgument(rest)) {
      return false;
    }
    elaboration.unify(expected, rest, span, context);
    return true;
  }

  private static boolean takesNoHiddenArgument(Value type) {
    Value head = Evaluator.whnf(type);
    return head instanceof Value.Pi pi
        ? !pi.binder().hidden()
        : head instanceof Global result
            && !(result.constant().definition() instanceof Definition.Function);
  }

  /** Inserts implicit arguments up to the parameter that this argument is for, if it is known. */
  private Value.@Nullable Pi parameterFor(Argument argument, boolean guess) {
    while (true) {
      if (!guess && Blockers.isBlocked(type)) {
        return null;
      }
      Value.Pi pi = functionType(argument);
      Binder binder = pi.binder();
      if (binder.visibility() == argument.visibility()
          && (argument.name() == null || binder.name().equals(argument.name()))) {
        return pi;
      }
      if (!binder.hidden()) {
        throw noSuchImplicit(argument);
      }
      insert(pi);
    }
  }

  private DiagnosticException noSuchImplicit(Argument argument) {
    String which = argument.name() == null ? "" : " named " + argument.name();
    return new DiagnosticException(
        ErrorKind.TYPE,
        argument.span(),
        head.describe()
            + (argument.visibility() == Visibility.INSTANCE
                ? " takes no instance argument"
                : " takes no implicit argument")
            + which
            + " here",
        "At this point it has type " + context.show(type) + ".");
  }

  private Value.Pi functionType(Argument argument) {
    Value whnf = Evaluator.whnf(type);
    if (whnf instanceof Value.Pi pi) {
      return pi;
    }
    if (Blockers.of(whnf) != null) {
      return new TelescopeChecker(elaboration)
          .guessFunctionType(
              type,
              new Binder(Objects.requireNonNullElse(argument.name(), "x"), argument.visibility()),
              argument.span(),
              context);
    }
    if (argument.hidden()) {
      throw noSuchImplicit(argument);
    }
    Diagnostic diagnostic =
        Diagnostic.error(
                ErrorKind.TYPE,
                argument.span(),
                head.describe() + " is given too many arguments",
                "Before this one it has type "
                    + context.show(type)
                    + ", which is not a function type.")
            .withDetails(TypeErrorHints.onExtraArgument(argument.expression()));
    throw CascadingError.ifFailed(diagnostic, whnf);
  }

  private void insertTrailing() {
    while (Evaluator.whnf(type) instanceof Value.Pi pi && pi.binder().hidden()) {
      insert(pi);
    }
  }

  private void insert(Value.Pi pi) {
    hasUnknowns = true;
    if (pi.binder().visibility() == Visibility.INSTANCE) {
      InstanceSearch search = InstanceSearch.of(elaboration, pi, head.span(), context);
      searches.add(search);
      push(pi, search.argument());
      return;
    }
    Blame blame =
        new MetaBlame(head.span(), context, pi.domain(), pi.binder().name(), head.describe());
    push(pi, elaboration.solver().fresh(context.variableArray(), pi.domain(), blame));
  }

  private void push(Value.Pi pi, Value argument) {
    values.add(argument);
    type = pi.instantiate(argument);
  }

  private void startSearches() {
    searches.forEach(InstanceSearch::start);
    searches.clear();
  }

  // Termination has to see through projections.
  private Typed result() {
    startSearches();
    Value value = Evaluator.apply(function, values.toArray(Value.NONE));
    while (value instanceof Global call && isInlined(call.constant())) {
      Value unfolded = Reduction.unfoldOnce(call);
      if (unfolded == null) {
        break;
      }
      value = unfolded;
    }
    return new Typed(
        EarlierClauses.reduce(CopatternValues.selectEarly(value), elaboration.block()), type);
  }

  private static boolean isInlined(Constant constant) {
    Origin.Role role = Origin.of(constant).role();
    return role == Origin.Role.PROJECTION;
  }
}
