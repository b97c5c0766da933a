package ndprove.curry.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import ndprove.curry.core.DataType;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Tag;
import ndprove.curry.core.Type;
import ndprove.curry.infer.FunctionDefinition;
import ndprove.curry.infer.Modules;
import ndprove.curry.infer.Shape.Unknown;
import ndprove.curry.infer.TypeApplication;
import ndprove.curry.infer.TypeClass;
import ndprove.curry.infer.TypeNames;
import ndprove.curry.infer.TypeSymbol;
import ndprove.curry.infer.ValueSymbol;
import org.jspecify.annotations.Nullable;

/** Makes one core function for each definition and choice of its constrained type variables. */
final class Monomorphiser {
  final Modules modules;
  private final Derived derived = new Derived(this);
  final Methods methods = new Methods(this, derived);
  final Overloads overloads = new Overloads(this, derived, methods);
  private final Map<FunctionDefinition, String> spellings = new HashMap<>();

  /** Later stages take the Prelude's {@code ==} for the derived one, so its default is not that. */
  private final Set<Name> spelled = new HashSet<>(Set.of(Name.prelude("==")));

  private final Map<Name, FlatOperation> operations = new HashMap<>();
  private final Map<FlatOperation, FunctionDefinition> definitions = new HashMap<>();
  private final Map<Name, DataType> dataTypes = new HashMap<>();

  private final Type testType;

  Monomorphiser(Modules modules, Type testType) {
    this.testType = testType;
    this.modules = modules;
  }

  /** Null for a function that the front end has written. */
  @Nullable FunctionDefinition definitionOf(FlatOperation operation) {
    return definitions.get(operation);
  }

  /** What a type variable stands for when nothing decides it. */
  Type defaultFor(Unknown unknown) {
    if (unknown.has(TypeClass.FRACTIONAL)) {
      return new Type.Data(Name.prelude("Float"), List.of());
    } else if (unknown.has(TypeClass.HIGHER)) {
      return TypeApplication.LISTS;
    } else if (unknown.has(TypeClass.NUM)) {
      return Type.INT;
    }
    return testType;
  }

  private static Set<Unknown> variablesOf(FunctionDefinition definition) {
    Set<Unknown> unknowns = new LinkedHashSet<>();
    definition.captured().forEach(variable -> variable.shape().collectUnknowns(unknowns));
    definition.shape().collectUnknowns(unknowns);
    return unknowns;
  }

  /** The definition's instance for these types. */
  FlatOperation instance(FunctionDefinition definition, Function<Unknown, Type> types) {
    Map<Unknown, Type> own = new HashMap<>();
    List<Type> chosen = new ArrayList<>();
    TypeNames names = new TypeNames();
    // An instance may be for a type with variables of the caller, as `Monad (State s)` is.
    Map<Type.Variable, Type> renamed = new HashMap<>();
    for (Unknown unknown : variablesOf(definition)) {
      if (unknown.isConstrained()) {
        Type type = types.apply(unknown);
        type.variables().forEach(each -> renamed.computeIfAbsent(each, unused -> names.fresh()));
        chosen.add(type.substitute(renamed));
        own.put(unknown, type.substitute(renamed));
      } else {
        own.put(unknown, new Type.Variable(names.of(unknown)));
      }
    }
    FlatOperation operation =
        operations.computeIfAbsent(
            new Name(definition.name().module(), spelling(definition), chosen),
            name -> new Lowering(this, own).function(name, definition));
    definitions.put(operation, definition);
    return operation;
  }

  /** Local functions of different rules may have the same name. */
  private String spelling(FunctionDefinition definition) {
    return spellings.computeIfAbsent(
        definition,
        unused -> {
          Name name = definition.name();
          String plain = Overloads.withoutVariantMark(definition);
          String text = plain;
          for (int number = 2; !spelled.add(Name.of(name.module(), text)); number++) {
            text = plain + number;
          }
          return text;
        });
  }

  /** The arguments start with the values of the variables that the definition captures. */
  FlatTerm call(
      FunctionDefinition definition, Function<Unknown, Type> types, List<FlatTerm> arguments) {
    FlatOperation operation = instance(definition, types);
    int taken = Math.min(operation.parameters().size(), arguments.size());
    Type type = definition.shape().toType(types).after(taken - definition.captured().size());
    FlatTerm call =
        Name.isEndless(operation.name().instance())
            ? TermBuilder.beyond("overloading at ever larger types", definition.span(), type)
            : new FlatTerm.Call(operation, List.copyOf(arguments.subList(0, taken)), type);
    return TermBuilder.apply(call, arguments.subList(taken, arguments.size()));
  }

  /** A call of a top-level definition at the given type; null if it does not have that type. */
  @Nullable FlatTerm callAt(FunctionDefinition definition, Type type, List<FlatTerm> arguments) {
    Map<Unknown, Type> types = new HashMap<>();
    return definition.shape().matches(type, types)
        ? call(definition, unknown -> requireNonNull(types.get(unknown)), arguments)
        : null;
  }

  /** As {@link #callAt}, with all the arguments and the type of the result. */
  @Nullable FlatTerm callOn(FunctionDefinition definition, List<FlatTerm> arguments, Type result) {
    return callAt(definition, FlatTerms.functionType(arguments, result), arguments);
  }

  /** An application that fills a partial call, where the function is one. */
  static FlatTerm apply(FlatTerm function, FlatTerm argument) {
    if (function instanceof FlatTerm.Call call
        && call.arguments().size() < call.operation().parameters().size()) {
      List<FlatTerm> arguments = Lists.joined(call.arguments(), List.of(argument));
      return new FlatTerm.Call(call.operation(), arguments, call.type().after(1));
    }
    return TermBuilder.apply(function, argument);
  }

  /** A call of a library function at the types of the arguments. */
  FlatTerm library(String module, String name, List<FlatTerm> arguments) {
    FunctionDefinition definition = requireNonNull(modules.library(module).definition(name));
    Map<Unknown, Type> types = new HashMap<>();
    for (int index = 0; index < arguments.size(); index++) {
      definition.shape().spine().get(index).matches(arguments.get(index).type(), types);
    }
    return call(definition, unknown -> requireNonNull(types.get(unknown)), arguments);
  }

  /** The value that the function leaves as it is. */
  FlatTerm fixedPoint(FlatTerm.Lambda function) {
    FunctionDefinition definition =
        requireNonNull(modules.library(Name.PRELUDE).definition(Reach.FIXED_POINT.text()));
    return call(definition, unknown -> function.parameters().get(0).type(), List.of(function));
  }

  DataType dataType(Name name) {
    return dataTypes.computeIfAbsent(name, key -> lower(modules.type(key), key));
  }

  DataType dataType(Type type) {
    return dataType(((Type.Data) type).name());
  }

  FlatTerm construct(Name constructor, List<FlatTerm> arguments, Type type) {
    DataType dataType = dataType(type);
    int index =
        Lists.map(dataType.constructors(), each -> each.name().generic()).indexOf(constructor);
    return new FlatTerm.Construct(new Tag(dataType, index), arguments, type);
  }

  /**
   * Its constructors have the instance of the name too, so that they differ from those of others.
   */
  private static DataType lower(TypeSymbol symbol, Name name) {
    TypeNames names = new TypeNames();
    Function<Unknown, Type> variable = unknown -> new Type.Variable(names.of(unknown));
    Type generic =
        name.instance().isEmpty()
            ? new Type.Data(name, Lists.map(symbol.parameters(), variable))
            : TypeApplication.generic(name);
    Function<Unknown, Type> types =
        unknown ->
            symbol.parameters().contains(unknown)
                ? TypeApplication.arguments(generic).get(symbol.parameters().indexOf(unknown))
                : variable.apply(unknown);
    List<DataType.Constructor> constructors = new ArrayList<>();
    for (ValueSymbol.Constructor each : symbol.constructors()) {
      constructors.add(
          new DataType.Constructor(
              new Name(each.name().module(), each.name().text(), name.instance()),
              Lists.map(each.fields(), field -> field.toType(types))));
    }
    return new DataType(name, generic.parts(), constructors, symbol.isNewtype(), symbol.span());
  }

  /** A case expression with new variables for the fields of each constructor. */
  FlatTerm split(FlatTerm scrutinee, Type type, BiFunction<Tag, List<Variable>, FlatTerm> branch) {
    return dataType(scrutinee.type()).split(scrutinee, type, branch);
  }
}
