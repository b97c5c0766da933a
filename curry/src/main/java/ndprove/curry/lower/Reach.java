package ndprove.curry.lower;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import ndprove.curry.core.DataType;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.curry.core.Unsupported;
import ndprove.curry.infer.Modules;
import ndprove.kernel.Interrupted;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** The functions and data types that some expressions depend on. */
final class Reach {
  /** What a recursive local variable becomes. */
  static final Name FIXED_POINT = Name.prelude("fix'");

  private static final Set<Name> FORCING = Set.of(Name.prelude("seq"), Name.prelude("$!!"));

  private final Monomorphiser monomorphiser;
  final Map<Name, FlatOperation> functions = new LinkedHashMap<>();
  final Map<Name, DataType> dataTypes = new LinkedHashMap<>();
  private @Nullable Unsupported feature;
  private @Nullable Unsupported type;

  /**
   * The definitions of recursive local variables and the steps of {@code fix}, each with a place to
   * report.
   */
  private final Map<FlatTerm, Span> recursions = new LinkedHashMap<>();

  private @Nullable Span forcing;
  private boolean guesses;
  private boolean chooses;
  private boolean fails;
  private boolean integers;
  private boolean functional;

  Reach(Monomorphiser monomorphiser) {
    this.monomorphiser = monomorphiser;
  }

  /** The first thing reached that is outside the subset. */
  @Nullable Unsupported unsupported() {
    return feature != null ? feature : type;
  }

  /** Two features, of one expression, that are in the subset only apart from each other. */
  @Nullable Unsupported conflict() {
    for (Map.Entry<FlatTerm, Span> recursion : recursions.entrySet()) {
      if (chooses && mayChooseAgain(recursion.getKey())) {
        return new Unsupported(
            "a recursive local variable together with a choice", recursion.getValue());
      }
    }
    // A case would give the variable a value, which seq does not.
    return forcing != null && guesses
        ? new Unsupported("`seq` or `$!` together with a free variable", forcing)
        : null;
  }

  /**
   * The unfoldings of a fixed point would not share their choices, as those of its variables are.
   */
  private boolean mayChooseAgain(FlatTerm definition) {
    Reach given = new Reach(monomorphiser);
    FlatTerms.freeVariables(definition)
        .forEach(variable -> given.type(variable.type(), Span.NOWHERE));
    return given.functional
        || new Reach(monomorphiser).expression(definition, Span.NOWHERE).chooses;
  }

  boolean mayChoose() {
    return chooses;
  }

  boolean reachesInt() {
    return integers;
  }

  boolean mayFail() {
    return fails;
  }

  /** {@code place} is the nearest place in the user's source, to report instead of a library's. */
  Reach expression(FlatTerm expression, Span place) {
    FlatTerms.all(expression).forEach(part -> visit(part, place));
    return this;
  }

  private void visit(FlatTerm part, Span place) {
    type(part.type(), place);
    chooses |= part instanceof FlatTerm.Choice || part instanceof FlatTerm.Free;
    fails |= part instanceof FlatTerm.Fail || part instanceof FlatTerm.Unify;
    guesses |= part instanceof FlatTerm.Free;
    if (part instanceof FlatTerm.Call call) {
      // The call inside the library's own definition passes a variable.
      if (call.operation().name().equals(FIXED_POINT)
          && !(call.arguments().get(0) instanceof FlatTerm.Variable)) {
        recursions.putIfAbsent(call.arguments().get(0), place);
      } else if (call.operation().name().equals(Name.FIX)) {
        FlatTerm step =
            call.arguments().isEmpty()
                ? FlatTerm.Variable.anonymous(call.type().parameters().get(0))
                : call.arguments().get(0);
        // A step that waits for a further argument chooses only in calls, which share nothing.
        if (awaited(step) < 2) {
          recursions.putIfAbsent(step, place);
        }
      }
      forcing =
          FORCING.contains(call.operation().name().generic()) && forcing == null ? place : forcing;
      call.typeArguments().values().forEach(argument -> type(argument, place));
      function(call.operation(), place);
    } else if (part instanceof FlatTerm.Unify unify) {
      function(unify.equality(), place);
    } else if (part instanceof FlatTerm.Collect) {
      // The translation lists the values, whatever is made of them.
      dataType(Name.LIST, place);
    } else if (part instanceof FlatTerm.Free free) {
      type(free.variable().type(), place);
    } else if (part instanceof FlatTerm.Beyond beyond && feature == null) {
      feature = located(beyond.reason(), place);
    }
  }

  /** How many arguments the function is known to take before it does anything. */
  private static int awaited(FlatTerm function) {
    if (function instanceof FlatTerm.Lambda lambda) {
      FlatTerm body = lambda.body();
      return lambda.parameters().size() + (body instanceof FlatTerm.Lambda ? awaited(body) : 0);
    }
    return function instanceof FlatTerm.Call call
        ? call.operation().parameters().size() - call.arguments().size()
        : 0;
  }

  Reach function(FlatOperation function, Span place) {
    if (feature == null && functions.putIfAbsent(function.name(), function) == null) {
      Interrupted.poll();
      Span nearest = Modules.isBuiltIn(function.span()) ? place : function.span();
      type(function.signature(), nearest);
      expression(function.body(), nearest);
    }
    return this;
  }

  Reach type(Type reached, Span place) {
    reached.parts().forEach(part -> type(part, place));
    functional |= !reached.parameters().isEmpty();
    if (reached.equals(Type.INT)) {
      integers = true;
    } else if (reached instanceof Type.Data data) {
      dataType(data.name(), place);
    }
    return this;
  }

  Reach dataType(Name name, Span place) {
    if (Name.isEndless(name.instance())) {
      type = new Unsupported("a data type that is nested at ever larger types", place);
    } else if (!dataTypes.containsKey(name)) {
      DataType dataType = monomorphiser.dataType(name);
      dataTypes.put(name, dataType);
      Unsupported reason = monomorphiser.modules.type(name).unsupported();
      if (reason != null && type == null) {
        type = located(reason, place);
      }
      dataType.fields().forEach(field -> type(field, place));
    }
    return this;
  }

  private static Unsupported located(Unsupported reason, Span place) {
    return Modules.isBuiltIn(reason.span()) ? new Unsupported(reason.reason(), place) : reason;
  }
}
