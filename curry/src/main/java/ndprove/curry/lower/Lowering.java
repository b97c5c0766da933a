package ndprove.curry.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.curry.core.Unsupported;
import ndprove.curry.infer.FunctionDefinition;
import ndprove.curry.infer.Modules;
import ndprove.curry.infer.Pattern;
import ndprove.curry.infer.Shape;
import ndprove.curry.infer.TypedTerm;
import ndprove.curry.infer.ValueSymbol;
import ndprove.kernel.Interrupted;
import ndprove.syntax.source.Span;

/** Lowers the rules of one function, for one choice of its type variables. */
final class Lowering {
  private final Monomorphiser monomorphiser;
  private final Map<Shape.Unknown, Type> types;

  Lowering(Monomorphiser monomorphiser, Map<Shape.Unknown, Type> types) {
    this.monomorphiser = monomorphiser;
    this.types = types;
  }

  static int arityOf(FunctionDefinition definition) {
    return definition.clauses().isEmpty() || definition.unsupported() != null
        ? definition.shape().spine().size() - 1
        : definition.clauses().get(0).patterns().size();
  }

  Type typeOf(Shape shape) {
    return shape.toType(this::typeFor);
  }

  private Type typeFor(Shape.Unknown unknown) {
    Type type =
        types.containsKey(unknown)
            ? types.get(unknown)
            : monomorphiser.modules.determine(unknown, types);
    return type != null ? type : monomorphiser.defaultFor(unknown);
  }

  /** The body is lowered when it is first needed. */
  FlatOperation function(Name name, FunctionDefinition definition) {
    Map<ValueSymbol.Local, Variable> scope = new HashMap<>();
    List<Variable> parameters = new ArrayList<>();
    for (ValueSymbol.Local captured : definition.captured()) {
      parameters.add(declare(captured, scope));
    }
    Type type = typeOf(definition.shape());
    List<Variable> own = parameters(arityOf(definition), definition.clauses(), type);
    parameters.addAll(own);
    Unsupported unsupported = definition.unsupported();
    Type result = type.after(own.size());
    FlatOperation operation = new FlatOperation(name, definition.span(), parameters, result);
    operation.defer(
        () ->
            unsupported != null
                ? new FlatTerm.Beyond(unsupported, result)
                : match(own, definition.clauses(), false, result, scope));
    return operation;
  }

  Variable declare(ValueSymbol.Local local, Map<ValueSymbol.Local, Variable> scope) {
    Variable variable = new Variable(local.name(), typeOf(local.shape()));
    scope.put(local, variable);
    return variable;
  }

  private List<Variable> parameters(int count, List<TypedTerm.Clause> clauses, Type type) {
    List<Variable> parameters = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      List<Pattern> column = new ArrayList<>();
      for (TypedTerm.Clause clause : clauses) {
        if (index < clause.patterns().size()) {
          column.add(clause.patterns().get(index));
        }
      }
      parameters.add(new Variable(Matcher.nameIn(column), type.parameters().get(index)));
    }
    return parameters;
  }

  private FlatTerm match(
      List<Variable> subjects,
      List<TypedTerm.Clause> clauses,
      boolean firstMatch,
      Type type,
      Map<ValueSymbol.Local, Variable> scope) {
    List<Matcher.Row> rows = new ArrayList<>();
    for (TypedTerm.Clause clause : clauses) {
      rows.add(
          Matcher.Row.of(
              subjects, clause.patterns(), scope, (inner, rest) -> results(clause, inner, rest)));
    }
    Matcher matcher = new Matcher(monomorphiser, this, type);
    return firstMatch ? matcher.firstMatch(rows) : matcher.everyMatch(rows);
  }

  private FlatTerm results(
      TypedTerm.Clause clause,
      Map<ValueSymbol.Local, Variable> scope,
      Supplier<FlatTerm> otherwise) {
    return bindings(clause.bindings(), scope, inner -> guards(clause.results(), inner, otherwise));
  }

  private FlatTerm guards(
      List<TypedTerm.Guarded> results,
      Map<ValueSymbol.Local, Variable> scope,
      Supplier<FlatTerm> otherwise) {
    if (results.isEmpty()) {
      return otherwise.get();
    }
    TypedTerm guard = results.get(0).condition();
    FlatTerm condition = guard == null ? FlatTerm.TRUE : lower(guard, scope);
    FlatTerm value = lower(results.get(0).value(), scope);
    return condition.equals(FlatTerm.TRUE)
        ? value
        : TermBuilder.conditional(
            condition, value, guards(results.subList(1, results.size()), scope, otherwise));
  }

  private FlatTerm bindings(
      List<TypedTerm.Binding> bindings,
      Map<ValueSymbol.Local, Variable> outer,
      Function<Map<ValueSymbol.Local, Variable>, FlatTerm> body) {
    if (bindings.isEmpty()) {
      return body.apply(outer);
    }
    TypedTerm.Binding binding = bindings.get(0);
    Map<ValueSymbol.Local, Variable> scope = new HashMap<>(outer);
    Supplier<FlatTerm> rest = () -> bindings(bindings.subList(1, bindings.size()), scope, body);
    TypedTerm.Clause clause = binding.value();
    Type type = typeOf(binding.shape());
    if (clause == null) {
      return new FlatTerm.Free(declare(binding.pattern().variables().get(0), scope), rest.get());
    }
    FlatTerm value =
        binding.recursive()
            ? fixedPoint(clause, bindings, outer)
            : results(clause, outer, () -> new FlatTerm.Fail(type));
    return define(binding, value, scope, rest);
  }

  /** The value of the first binding, which may need itself and the later ones. */
  private FlatTerm fixedPoint(
      TypedTerm.Clause clause,
      List<TypedTerm.Binding> bindings,
      Map<ValueSymbol.Local, Variable> outer) {
    TypedTerm.Binding binding = bindings.get(0);
    Type type = typeOf(binding.shape());
    Variable itself = new Variable(Matcher.nameIn(List.of(binding.pattern())), type);
    Map<ValueSymbol.Local, Variable> scope = new HashMap<>(outer);
    Supplier<FlatTerm> value =
        () ->
            bindings(
                bindings.subList(1, bindings.size()),
                scope,
                inner -> results(clause, inner, () -> new FlatTerm.Fail(type)));
    return monomorphiser.fixedPoint(
        new FlatTerm.Lambda(List.of(itself), define(binding, itself, scope, value)));
  }

  private FlatTerm define(
      TypedTerm.Binding binding,
      FlatTerm value,
      Map<ValueSymbol.Local, Variable> scope,
      Supplier<FlatTerm> rest) {
    if (binding.pattern() instanceof Pattern.Named named
        && named.inner() instanceof Pattern.Anything) {
      return TermBuilder.bind(declare(named.variable(), scope), value, rest.get());
    }
    return TermBuilder.shared(
        "parts", value, whole -> select(binding.pattern(), whole, scope, rest));
  }

  /** Adds the pattern's variables to the scope. Each matches the whole value when it is needed. */
  FlatTerm select(
      Pattern pattern,
      Variable whole,
      Map<ValueSymbol.Local, Variable> scope,
      Supplier<FlatTerm> body) {
    List<Variable> variables = new ArrayList<>();
    List<FlatTerm> values = new ArrayList<>();
    for (ValueSymbol.Local local : pattern.variables()) {
      Matcher.Row row =
          Matcher.Row.of(
              List.of(whole),
              List.of(pattern),
              scope,
              (inner, rest) -> requireNonNull(inner.get(local)));
      values.add(new Matcher(monomorphiser, this, typeOf(local.shape())).everyMatch(List.of(row)));
      variables.add(declare(local, scope));
    }
    FlatTerm result = body.get();
    for (int index = variables.size() - 1; index >= 0; index--) {
      result = TermBuilder.bind(variables.get(index), values.get(index), result);
    }
    return result;
  }

  FlatTerm lower(TypedTerm typed, Map<ValueSymbol.Local, Variable> scope) {
    Interrupted.poll();
    if (typed instanceof TypedTerm.Use || typed instanceof TypedTerm.Application) {
      return application(typed, scope);
    } else if (typed instanceof TypedTerm.Numeral numeral) {
      return monomorphiser.overloads.numeral(
          numeral.value(), typeOf(numeral.shape()), numeral.span());
    } else if (typed instanceof TypedTerm.Abstraction abstraction) {
      Type type = typeOf(abstraction.shape());
      List<TypedTerm.Clause> clauses = List.of(abstraction.clause());
      List<Variable> parameters = parameters(clauses.get(0).patterns().size(), clauses, type);
      Type result = type.after(parameters.size());
      return FlatTerm.lambda(parameters, match(parameters, clauses, false, result, scope));
    } else if (typed instanceof TypedTerm.Block block) {
      return bindings(block.bindings(), scope, inner -> lower(block.body(), inner));
    } else if (typed instanceof TypedTerm.Selection selection) {
      List<TypedTerm.Clause> clauses = selection.clauses();
      Type type = typeOf(selection.shape());
      return TermBuilder.shared(
          Matcher.nameIn(clauses.stream().map(clause -> clause.patterns().get(0)).toList()),
          lower(selection.scrutinee(), scope),
          subject -> match(List.of(subject), clauses, selection.firstMatch(), type, scope));
    }
    TypedTerm.Outside outside = (TypedTerm.Outside) typed;
    return new FlatTerm.Beyond(outside.reason(), typeOf(outside.shape()));
  }

  private FlatTerm application(TypedTerm typed, Map<ValueSymbol.Local, Variable> scope) {
    List<FlatTerm> arguments = new ArrayList<>();
    TypedTerm head = typed;
    while (head instanceof TypedTerm.Application application) {
      arguments.add(0, lower(application.argument(), scope));
      head = application.function();
    }
    if (!(head instanceof TypedTerm.Use use)) {
      return TermBuilder.apply(lower(head, scope), arguments);
    }
    Type type = typeOf(use.shape());
    if (use.symbol() instanceof ValueSymbol.Constructor constructor) {
      return TermBuilder.saturate(
          constructor.fields().size(),
          type,
          arguments,
          all -> monomorphiser.construct(constructor.name(), all, type.result()));
    } else if (use.symbol() instanceof FunctionDefinition definition) {
      return call(definition, use, arguments, scope);
    }
    return TermBuilder.apply(
        variable((ValueSymbol.Local) use.symbol(), use.span(), scope), arguments);
  }

  private FlatTerm variable(
      ValueSymbol.Local local, Span span, Map<ValueSymbol.Local, Variable> scope) {
    Variable variable = scope.get(local);
    return variable != null
        ? variable
        : TermBuilder.beyond(
            "a pattern that depends on a local function", span, typeOf(local.shape()));
  }

  private FlatTerm call(
      FunctionDefinition definition,
      TypedTerm.Use use,
      List<FlatTerm> given,
      Map<ValueSymbol.Local, Variable> scope) {
    if (definition.owner() != null) {
      return monomorphiser.overloads.method(definition, typeOf(use.shape()), given, use.span());
    }
    Unsupported unsupported = definition.unsupported();
    Name name = definition.name();
    FlatTerm set = new SetFunctions(monomorphiser).use(name, typeOf(use.shape()), given);
    if (set != null) {
      return set;
    }
    if (unsupported != null && Modules.isBuiltIn(definition.span()) && !Claims.isCombinator(name)) {
      Type type = typeOf(use.shape());
      FlatTerm method =
          name.module().equals(Name.PRELUDE)
              ? monomorphiser.methods.use(name.text(), type, given, use.span())
              : null;
      return method != null
          ? method
          : TermBuilder.beyond(unsupported.reason(), use.span(), type.after(given.size()));
    }
    if (unsupported != null && !definition.hasSignature()) {
      // Its type has been given up, but a partner in its recursion was checked against it.
      return new FlatTerm.Beyond(unsupported, typeOf(use.shape()).after(given.size()));
    }
    FlatTerm variant = monomorphiser.overloads.variant(definition, typeOf(use.shape()), given);
    if (variant != null) {
      return variant;
    }
    List<FlatTerm> arguments = new ArrayList<>();
    definition.captured().forEach(local -> arguments.add(variable(local, use.span(), scope)));
    arguments.addAll(given);
    return monomorphiser.call(
        definition, unknown -> typeOf(use.instance().getOrDefault(unknown, unknown)), arguments);
  }
}
